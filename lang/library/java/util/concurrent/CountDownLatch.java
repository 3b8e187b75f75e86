package java.util.concurrent;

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
            if (!Waits.await(this, deadline)) {
                return false;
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
