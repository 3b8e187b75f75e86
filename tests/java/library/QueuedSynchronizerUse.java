// A program's own mutex and condition, built on AbstractQueuedSynchronizer.
// racevm run => clean
import java.util.Arrays;
import java.util.concurrent.locks.*;

public class QueuedSynchronizerUse {
    static int turns;

    static class Mutex extends AbstractQueuedSynchronizer {
        @Override
        protected boolean tryAcquire(int ignored) {
            return compareAndSetState(0, 1);
        }

        @Override
        protected boolean tryRelease(int ignored) {
            setState(0);
            return true;
        }

        @Override
        protected boolean isHeldExclusively() {
            return getState() == 1;
        }
    }

    public static void main(String[] args) throws Exception {
        Mutex mutex = new Mutex();
        Condition myTurn = mutex.new ConditionObject();
        Thread[] threads = new Thread[3];
        for (int i = 0; i < threads.length; i++) {
            int me = i;
            threads[i] = spawn(() -> {
                for (int round = 0; round < 10; round++) {
                    mutex.acquire(1);
                    while (turns % threads.length != me) {
                        myTurn.await();
                    }
                    turns++;
                    myTurn.signalAll();
                    mutex.release(1);
                }
            });
        }
        for (Thread thread : threads) {
            thread.join();
        }
        show(turns, mutex.tryAcquireNanos(1, 1000), mutex.tryAcquireNanos(1, 1000), state(mutex));
        fails(() -> mutex.acquireShared(1));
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

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }

    static String state(Object object) {
        return object.toString().substring(object.toString().indexOf('['));
    }
}
