package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.Collection;
import java.util.concurrent.TimeUnit;
import racevm.Concurrent;
import racevm.Tracked;
import racevm.Untracked;
import racevm.Vm;
import racevm.WaitingLine;
import racevm.Waits;

/** The write lock is ordered with both sides. Two holders of the read lock are not ordered. */
@Concurrent
public class ReentrantReadWriteLock implements ReadWriteLock, Serializable {
    private final State state;
    private final ReadLock readLock;
    private final WriteLock writeLock;

    public ReentrantReadWriteLock() {
        this(false);
    }

    public ReentrantReadWriteLock(boolean fair) {
        state = new State(this, fair);
        readLock = new ReadLock(this);
        writeLock = new WriteLock(this);
    }

    private static final class State extends OwnedLock {
        static final int SHARED = 1;

        final ReadHolds reads;

        State(Object face, boolean fair) {
            super(face, fair);
            reads = new ReadHolds(face);
        }

        @Override
        protected boolean admits(int request) {
            return owner == null && (request == SHARED || reads.total == 0);
        }

        /** Even an unfair lock lets no new reader pass a writer who is next, or writers would starve. */
        boolean tryRead(boolean inTurn) {
            if (owner != Vm.currentThread()) {
                boolean othersFirst = inTurn && length > 0 && (fair || firstRequests(EXCLUSIVE));
                if (owner != null || othersFirst && reads.ownCount() == 0) {
                    return false;
                }
            }
            reads.add();
            return true;
        }

        void readAfterWaiting() {
            reads.add();
            advance();
        }

        boolean readBy(long deadline) throws InterruptedException {
            Waits.checkInterrupt();
            if (tryRead(true)) {
                return true;
            }
            if (!await(SHARED, face, deadline, Vm.SHARED)) {
                return false;
            }
            readAfterWaiting();
            return true;
        }

        /** A writer's read holds are given up with the rest. They travel in the count's upper half. */
        @Override
        long suspend() {
            long readCount = reads.total;
            while (reads.total > 0) {
                reads.drop();
            }
            return readCount << 32 | super.suspend();
        }

        @Override
        void resume(long saved) {
            super.resume(saved);
            while (reads.total < saved >>> 32) {
                reads.add();
            }
        }
    }

    public static class ReadLock implements Lock, Serializable {
        private final State state;

        protected ReadLock(ReentrantReadWriteLock lock) {
            state = lock.state;
        }

        @Override
        public void lock() {
            if (!state.tryRead(true)) {
                state.awaitUninterruptibly(State.SHARED, state.face, Vm.SHARED);
                state.readAfterWaiting();
            }
        }

        @Override
        public void lockInterruptibly() throws InterruptedException {
            state.readBy(Waits.NEVER);
        }

        @Override
        public boolean tryLock() {
            return state.tryRead(false);
        }

        @Override
        public boolean tryLock(long timeout, TimeUnit unit) throws InterruptedException {
            return state.readBy(Waits.deadline(timeout, unit));
        }

        @Override
        public void unlock() {
            if (state.reads.ownCount() == 0) {
                throw new IllegalMonitorStateException("attempt to unlock read lock, not locked by current thread");
            }
            state.reads.drop();
            state.advance();
        }

        @Override
        public Condition newCondition() {
            throw new UnsupportedOperationException();
        }

        @Override
        public String toString() {
            return super.toString() + "[Read locks = " + state.reads.total + "]";
        }
    }

    public static class WriteLock implements Lock, Serializable {
        private final State state;

        protected WriteLock(ReentrantReadWriteLock lock) {
            state = lock.state;
        }

        @Override
        public void lock() {
            state.lock();
        }

        @Override
        public void lockInterruptibly() throws InterruptedException {
            state.lockBy(Waits.NEVER);
        }

        @Override
        public boolean tryLock() {
            return state.tryLock(false);
        }

        @Override
        public boolean tryLock(long timeout, TimeUnit unit) throws InterruptedException {
            return state.lockBy(Waits.deadline(timeout, unit));
        }

        @Override
        public void unlock() {
            state.unlock();
        }

        @Untracked
        @Override
        public Condition newCondition() {
            return new LockCondition(state);
        }

        @Untracked
        public boolean isHeldByCurrentThread() {
            return state.ownHolds() > 0;
        }

        @Untracked
        public int getHoldCount() {
            return state.ownHolds();
        }

        @Override
        public String toString() {
            return super.toString() + state.describe();
        }
    }

    @Untracked
    @Override
    public ReentrantReadWriteLock.ReadLock readLock() {
        return readLock;
    }

    @Untracked
    @Override
    public ReentrantReadWriteLock.WriteLock writeLock() {
        return writeLock;
    }

    public int getReadLockCount() {
        return state.reads.total;
    }

    public int getReadHoldCount() {
        return state.reads.ownCount();
    }

    public boolean isWriteLocked() {
        return state.owner != null;
    }

    @Untracked
    public boolean isWriteLockedByCurrentThread() {
        return state.ownHolds() > 0;
    }

    @Untracked
    public int getWriteHoldCount() {
        return state.ownHolds();
    }

    public final boolean isFair() {
        return state.fair;
    }

    protected Thread getOwner() {
        Vm.switchPoint();
        return state.owner;
    }

    public final boolean hasQueuedThreads() {
        return state.length > 0;
    }

    public final boolean hasQueuedThread(Thread thread) {
        return state.contains(thread);
    }

    public final int getQueueLength() {
        return state.length;
    }

    protected Collection<Thread> getQueuedThreads() {
        return state.threads(WaitingLine.ANY_REQUEST);
    }

    protected Collection<Thread> getQueuedWriterThreads() {
        return state.threads(State.EXCLUSIVE);
    }

    protected Collection<Thread> getQueuedReaderThreads() {
        return state.threads(State.SHARED);
    }

    public boolean hasWaiters(Condition condition) {
        return state.owned(condition).waiterCount() > 0;
    }

    public int getWaitQueueLength(Condition condition) {
        return state.owned(condition).waiterCount();
    }

    protected Collection<Thread> getWaitingThreads(Condition condition) {
        return Tracked.listOf(state.owned(condition).waiters());
    }

    @Override
    public String toString() {
        return super.toString() + "[Write locks = " + state.holds + ", Read locks = " + state.reads.total + "]";
    }
}
