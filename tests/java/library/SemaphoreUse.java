// Permits are counted, and a fair semaphore lets no small request pass a large one.
// racevm run => clean
import java.util.Arrays;
import java.util.concurrent.*;

public class SemaphoreUse {
    public static void main(String[] args) throws Exception {
        Semaphore permits = new Semaphore(1, true);
        show(permits.tryAcquire(2), permits.tryAcquire(), permits.tryAcquire(2, TimeUnit.MILLISECONDS), state(permits));
        fails(() -> permits.release(-1));
        Thread large = blocked(spawn(() -> {
            permits.acquire(2);
            show("large");
            permits.release(3);
        }));
        permits.release();
        Thread small = blocked(spawn(() -> {
            permits.acquireUninterruptibly();
            show("small");
        }));
        show(permits.getQueueLength(), permits.availablePermits());
        permits.release();
        large.join();
        small.join();
        Thread.currentThread().interrupt();
        fails(() -> permits.acquire());
        show(permits.drainPermits(), permits.availablePermits(), new Semaphore(-1).tryAcquire());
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

    static String state(Object object) {
        return object.toString().substring(object.toString().indexOf('['));
    }
}
