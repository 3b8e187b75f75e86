package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.concurrent.TimeUnit;
import racevm.Concurrent;
import racevm.Untracked;
import racevm.Vm;
import racevm.WaitingLine;
import racevm.Waits;

/** A stamp is the version, which each write advances, plus a mode in the low byte. */
@Concurrent
public class StampedLock implements Serializable {
    private static final int OPTIMISTIC = 0;
    private static final int READ = 1;
    private static final int WRITE = 128;
    private static final int VERSION_STEP = 256;

    private final ReadHolds reads = new ReadHolds(this);
    private final WaitingLine line = new WaitingLine() {
        @Override
        protected boolean admits(int mode) {
            return isFree(mode);
        }
    };
    private long version = VERSION_STEP;
    private boolean writing;

    public StampedLock() {}

    private static int modeOf(long stamp) {
        int low = (int) stamp & (VERSION_STEP - 1);
        return low == OPTIMISTIC || low == WRITE ? low : READ;
    }

    private boolean isFree(int mode) {
        return !writing && (mode == READ || reads.total == 0);
    }

    private boolean isCurrent(long stamp) {
        return (stamp & -VERSION_STEP) == version && writing == (modeOf(stamp) == WRITE);
    }

    private boolean isHeld(long stamp, int mode) {
        return modeOf(stamp) == mode && isCurrent(stamp) && (mode == WRITE || reads.total > 0);
    }

    private long take(int mode) {
        if (mode == READ) {
            reads.add();
            line.advance();
            return version + (reads.total < WRITE ? reads.total : READ);
        }
        writing = true;
        Vm.locked(this, false);
        return version + WRITE;
    }

    private void give(int mode) {
        if (mode == READ) {
            // Whoever was handed another thread's stamp has no hold of its own to give the edge.
            if (reads.ownCount() == 0) {
                Vm.validated(this, false, true);
            }
            reads.drop();
        } else {
            writing = false;
            version += VERSION_STEP;
            Vm.unlocked(this, false);
        }
        line.advance();
    }

    // A waiter names no lock for deadlock reports, because any thread may release this one.

    private long lock(int mode) {
        if (!isFree(mode)) {
            line.awaitUninterruptibly(mode, null, 0);
        }
        return take(mode);
    }

    private long lockBy(int mode, long deadline) throws InterruptedException {
        Waits.checkInterrupt();
        return isFree(mode) || line.await(mode, null, deadline, 0) ? take(mode) : 0;
    }

    private void unlock(long stamp, int mode) {
        if (!isHeld(stamp, mode)) {
            throw new IllegalMonitorStateException();
        }
        give(mode);
    }

    private boolean tryUnlock(int mode) {
        boolean held = mode == WRITE ? writing : reads.total > 0;
        if (held) {
            give(mode);
        }
        return held;
    }

    public long writeLock() {
        return lock(WRITE);
    }

    public long writeLockInterruptibly() throws InterruptedException {
        return lockBy(WRITE, Waits.NEVER);
    }

    public long tryWriteLock() {
        return isFree(WRITE) ? take(WRITE) : 0;
    }

    public long tryWriteLock(long timeout, TimeUnit unit) throws InterruptedException {
        return lockBy(WRITE, Waits.deadline(timeout, unit));
    }

    public long readLock() {
        return lock(READ);
    }

    public long readLockInterruptibly() throws InterruptedException {
        return lockBy(READ, Waits.NEVER);
    }

    public long tryReadLock() {
        return isFree(READ) ? take(READ) : 0;
    }

    public long tryReadLock(long timeout, TimeUnit unit) throws InterruptedException {
        return lockBy(READ, Waits.deadline(timeout, unit));
    }

    public long tryOptimisticRead() {
        Vm.readOptimistically(this, !writing);
        return writing ? 0 : version;
    }

    public boolean validate(long stamp) {
        boolean valid = isCurrent(stamp);
        Vm.validated(this, stamp != 0, valid);
        return valid;
    }

    public void unlockWrite(long stamp) {
        unlock(stamp, WRITE);
    }

    public void unlockRead(long stamp) {
        unlock(stamp, READ);
    }

    public void unlock(long stamp) {
        unlock(stamp, modeOf(stamp) == WRITE ? WRITE : READ);
    }

    public boolean tryUnlockWrite() {
        return tryUnlock(WRITE);
    }

    public boolean tryUnlockRead() {
        return tryUnlock(READ);
    }

    public long tryConvertToWriteLock(long stamp) {
        if (isHeld(stamp, WRITE)) {
            return stamp;
        }
        if (isHeld(stamp, READ) && reads.total == 1) {
            reads.drop();
            return take(WRITE);
        }
        return modeOf(stamp) == OPTIMISTIC && validate(stamp) ? tryWriteLock() : 0;
    }

    public long tryConvertToReadLock(long stamp) {
        if (isHeld(stamp, READ)) {
            return stamp;
        }
        if (isHeld(stamp, WRITE)) {
            give(WRITE);
            return take(READ);
        }
        return modeOf(stamp) == OPTIMISTIC && validate(stamp) ? take(READ) : 0;
    }

    public long tryConvertToOptimisticRead(long stamp) {
        int mode = modeOf(stamp);
        if (mode == OPTIMISTIC) {
            return validate(stamp) ? stamp : 0;
        }
        if (!isHeld(stamp, mode)) {
            return 0;
        }
        give(mode);
        return tryOptimisticRead();
    }

    public boolean isWriteLocked() {
        return writing;
    }

    public boolean isReadLocked() {
        return reads.total > 0;
    }

    public int getReadLockCount() {
        return reads.total;
    }

    @Untracked
    public static boolean isWriteLockStamp(long stamp) {
        return modeOf(stamp) == WRITE;
    }

    @Untracked
    public static boolean isReadLockStamp(long stamp) {
        return modeOf(stamp) == READ;
    }

    @Untracked
    public static boolean isLockStamp(long stamp) {
        return modeOf(stamp) != OPTIMISTIC;
    }

    @Untracked
    public static boolean isOptimisticReadStamp(long stamp) {
        return stamp != 0 && modeOf(stamp) == OPTIMISTIC;
    }

    @Untracked
    public Lock asReadLock() {
        return new Side(READ);
    }

    @Untracked
    public Lock asWriteLock() {
        return new Side(WRITE);
    }

    @Untracked
    public ReadWriteLock asReadWriteLock() {
        return new ReadWriteLock() {
            @Override
            public Lock readLock() {
                return asReadLock();
            }

            @Override
            public Lock writeLock() {
                return asWriteLock();
            }
        };
    }

    @Override
    public String toString() {
        String state = writing ? "[Write-locked]" : reads.total > 0 ? "[Read-locks:" + reads.total + "]" : "[Unlocked]";
        return super.toString() + state;
    }

    private final class Side implements Lock {
        private final int mode;

        Side(int mode) {
            this.mode = mode;
        }

        @Override
        public void lock() {
            StampedLock.this.lock(mode);
        }

        @Override
        public void lockInterruptibly() throws InterruptedException {
            lockBy(mode, Waits.NEVER);
        }

        @Override
        public boolean tryLock() {
            return isFree(mode) && take(mode) != 0;
        }

        @Override
        public boolean tryLock(long timeout, TimeUnit unit) throws InterruptedException {
            return lockBy(mode, Waits.deadline(timeout, unit)) != 0;
        }

        @Override
        public void unlock() {
            if (!tryUnlock(mode)) {
                throw new IllegalMonitorStateException();
            }
        }

        @Override
        public Condition newCondition() {
            throw new UnsupportedOperationException();
        }
    }
}
