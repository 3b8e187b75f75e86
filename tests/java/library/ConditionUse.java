// A wait gives up all holds and gets them back, however it ends. Signals go first in, first out.
// racevm run => clean
import java.util.Arrays;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

public class ConditionUse {
    public static void main(String[] args) throws Exception {
        ReentrantLock lock = new ReentrantLock();
        Condition ready = lock.newCondition();
        fails(() -> ready.await());
        fails(() -> ready.signal());
        Thread[] waiters = new Thread[3];
        for (int i = 0; i < waiters.length; i++) {
            int number = i;
            waiters[i] = blocked(spawn(() -> {
                lock.lock();
                lock.lock();
                fails(() -> ready.await());
                show(number, lock.getHoldCount());
                lock.unlock();
                lock.unlock();
            }));
        }
        waiters[1].interrupt();
        waiters[1].join();
        lock.lock();
        show(lock.getWaitQueueLength(ready), ready.await(2, TimeUnit.MILLISECONDS), ready.awaitNanos(1000) <= 0);
        fails(() -> lock.hasWaiters(new ReentrantLock().newCondition()));
        ready.signalAll();
        show(lock.hasWaiters(ready), lock.getQueueLength());
        lock.unlock();
    }

    interface Action {
        void run() throws Exception;
    }

    static void fails(Action action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (Exception e) {
            System.out.println(e.getClass().getName());
        }
    }

    interface Body {
        void run() throws Exception;
    }

    static Thread spawn(Body body) {
        Thread thread = new Thread(() -> {
            try {
                body.run();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        });
        thread.start();
        return thread;
    }

    static Thread blocked(Thread thread) throws InterruptedException {
        do {
            Thread.sleep(2);
        } while (thread.getState() == Thread.State.RUNNABLE);
        return thread;
    }

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }
}
