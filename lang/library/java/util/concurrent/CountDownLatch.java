package java.util.concurrent;

import racevm.Chance;
import racevm.Concurrent;
import racevm.Vm;
import racevm.Waits;

/** Each countDown that lowers the count is ordered before every successful await and every count of zero. */
@Concurrent
public class CountDownLatch {
    private int count;

    public CountDownLatch(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("count < 0");
        }
        this.count = count;
    }

    public void countDown() {
        if (count > 0) {
            Vm.release(this);
            if (--count == 0) {
                Vm.wakeAll(this);
            }
        }
    }

    public void await() throws InterruptedException {
        awaitZero(Waits.NEVER);
    }

    public boolean await(long timeout, TimeUnit unit) throws InterruptedException {
        return awaitZero(Waits.deadline(timeout, unit));
    }

    private boolean awaitZero(long deadline) throws InterruptedException {
        Waits.checkInterrupt();
        while (count > 0) {
            long timeout = Waits.remaining(deadline);
            if (timeout == 0) {
                return false;
            }
            Vm.await(this, null, timeout, Vm.INTERRUPTIBLE);
            // As in a WaitingLine, a thread nearly always sees an interrupt before it sees that it may go on.
            if (Waits.isInterrupted(Vm.INTERRUPTIBLE) && !(count == 0 && Chance.unlikely())) {
                throw Waits.interruption();
            }
        }
        Vm.acquire(this);
        return true;
    }

    public long getCount() {
        if (count == 0) {
            Vm.acquire(this);
        }
        return count;
    }

    @Override
    public String toString() {
        return super.toString() + "[Count = " + count + "]";
    }
}
