package java.util.concurrent.locks;

import racevm.Untracked;
import racevm.Vm;
import racevm.WaitingLine;
import racevm.Waits;

/** The state of a reentrant lock that one thread holds at a time. */
@Untracked
class OwnedLock extends WaitingLine {
    static final int EXCLUSIVE = 0;

    /** The object that the program knows as the lock. */
    final Object face;

    final boolean fair;
    Thread owner;
    int holds;

    OwnedLock(Object face, boolean fair) {
        this.face = face;
        this.fair = fair;
    }

    @Override
    protected boolean admits(int request) {
        return owner == null;
    }

    @Override
    protected final boolean interruptOvertakes() {
        return true;
    }

    final boolean tryLock(boolean inTurn) {
        if (owner == Vm.currentThread()) {
            holds++;
            return true;
        }
        if (inTurn && length > 0 || !admits(EXCLUSIVE)) {
            return false;
        }
        take(1);
        return true;
    }

    final void lock() {
        if (!tryLock(fair)) {
            awaitUninterruptibly(EXCLUSIVE, face, 0);
            take(1);
        }
    }

    final boolean lockBy(long deadline) throws InterruptedException {
        Waits.checkInterrupt();
        if (tryLock(fair)) {
            return true;
        }
        if (!await(EXCLUSIVE, face, deadline, 0)) {
            return false;
        }
        take(1);
        return true;
    }

    final void take(int count) {
        owner = Vm.currentThread();
        holds = count;
        Vm.locked(face, false);
    }

    final void unlock() {
        if (owner != Vm.currentThread()) {
            throw new IllegalMonitorStateException();
        }
        if (--holds == 0) {
            owner = null;
            Vm.unlocked(face, false);
            if (length > 0) {
                advance();
            }
        }
    }

    /** Gives up every hold for a wait on a condition, and returns how many there were. */
    long suspend() {
        int count = holds;
        holds = 1;
        unlock();
        return count;
    }

    void resume(long saved) {
        take((int) saved);
    }

    final void requireOwner() {
        if (owner != Vm.currentThread()) {
            throw new IllegalMonitorStateException();
        }
    }

    final int ownHolds() {
        return owner == Vm.currentThread() ? holds : 0;
    }

    final String describe() {
        return owner == null ? "[Unlocked]" : "[Locked by thread " + owner.getName() + "]";
    }

    final WaitSet owned(Condition condition) {
        if (condition == null) {
            throw new NullPointerException();
        }
        if (!(condition instanceof LockCondition own) || own.lock != this) {
            throw new IllegalArgumentException(condition instanceof LockCondition ? "Not owner" : "not owner");
        }
        return own;
    }
}
