package java.util.concurrent.locks;

import java.util.concurrent.TimeUnit;
import racevm.Concurrent;
import racevm.Mark;
import racevm.Vm;
import racevm.Waits;

/** A condition of a ReentrantLock, or of the write side of a ReentrantReadWriteLock. */
@Concurrent
final class LockCondition extends WaitSet {
    final OwnedLock lock;

    LockCondition(OwnedLock lock) {
        this.lock = lock;
    }

    @Mark.HidesClock
    static long nanosUntil(long epochMillis) {
        long now = Vm.currentTimeMillis();
        return epochMillis <= now ? 0 : TimeUnit.MILLISECONDS.toNanos(epochMillis - now);
    }

    @Override
    void requireHeld() {
        lock.requireOwner();
    }

    @Override
    long releaseFully() {
        return lock.suspend();
    }

    @Override
    void enqueue(Thread thread) {
        lock.add(thread, OwnedLock.EXCLUSIVE);
    }

    @Override
    void reacquire(long saved) {
        lock.awaitTurn(lock.face, Waits.NEVER, 0);
        lock.resume(saved);
    }
}
