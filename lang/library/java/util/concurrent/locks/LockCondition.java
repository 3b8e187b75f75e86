package java.util.concurrent.locks;

import java.util.Date;
import java.util.concurrent.TimeUnit;
import racevm.Concurrent;
import racevm.Mark;
import racevm.Vm;
import racevm.Waits;

/** A signal orders nothing. The waiter is ordered after the signaller only by taking the lock again. */
@Concurrent
final class LockCondition implements Condition {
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
    public void await() throws InterruptedException {
        awaitSignal(Vm.FOREVER);
    }

    @Override
    public void awaitUninterruptibly() {
        releaseAndWait(Vm.FOREVER, 0);
    }

    @Override
    public long awaitNanos(long nanos) throws InterruptedException {
        long timeout = nanos > 0 ? nanos : 0;
        long start = Vm.timeoutClock();
        awaitSignal(timeout);
        return timeout - (Vm.timeoutClock() - start);
    }

    @Override
    public boolean await(long timeout, TimeUnit unit) throws InterruptedException {
        return awaitSignal(unit.toNanos(timeout > 0 ? timeout : 0));
    }

    @Override
    public boolean awaitUntil(Date deadline) throws InterruptedException {
        return awaitSignal(nanosUntil(deadline.getTime()));
    }

    private boolean awaitSignal(long timeout) throws InterruptedException {
        Waits.checkInterrupt();
        int outcome = releaseAndWait(timeout, Vm.INTERRUPTIBLE);
        if (outcome == Vm.INTERRUPTED) {
            throw Waits.interruption();
        }
        return outcome != Vm.TIMED_OUT;
    }

    private int releaseAndWait(long timeout, int flags) {
        lock.requireOwner();
        boolean replaced = timeout == Vm.FOREVER && Waits.beginBlocking();
        int holds = lock.suspend();
        int outcome = timeout == 0 ? Vm.TIMED_OUT : Vm.await(this, null, timeout, flags | Vm.MAY_WAKE);
        Waits.endBlocking(replaced);
        if (outcome != Vm.WOKEN) {
            lock.add(Vm.currentThread(), OwnedLock.EXCLUSIVE);
        }
        lock.awaitTurn(lock.face, Waits.NEVER, 0);
        lock.resume(holds);
        return outcome;
    }

    @Override
    public void signal() {
        lock.requireOwner();
        moveOneToLock();
    }

    @Override
    public void signalAll() {
        lock.requireOwner();
        while (moveOneToLock()) {}
    }

    /** The waiter gets its place in the lock's line now, so that a fair lock serves it in turn. */
    private boolean moveOneToLock() {
        Thread waiter = Vm.wake(this);
        if (waiter != null) {
            lock.add(waiter, OwnedLock.EXCLUSIVE);
        }
        return waiter != null;
    }
}
