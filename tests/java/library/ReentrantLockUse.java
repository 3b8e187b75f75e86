// Holds, timeouts, interruption, and the order in which a fair lock serves.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

public class ReentrantLockUse {
    public static void main(String[] args) throws Exception {
        ReentrantLock lock = new ReentrantLock(true);
        fails(() -> lock.unlock());
        lock.lock();
        show(lock.tryLock(), lock.getHoldCount(), lock.isHeldByCurrentThread(), lock.isFair(), state(lock));
        lock.unlock();
        spawn(() -> show(lock.tryLock(), lock.tryLock(5, TimeUnit.MILLISECONDS), lock.getHoldCount())).join();
        Thread impatient = blocked(spawn(() -> fails(() -> lock.lockInterruptibly())));
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            int number = i;
            blocked(spawn(() -> {
                lock.lock();
                order.add(number);
                lock.unlock();
            }));
        }
        show(lock.getQueueLength(), lock.hasQueuedThread(impatient));
        impatient.interrupt();
        impatient.join();
        lock.unlock();
        lock.lock();
        show(order, lock.hasQueuedThreads());
        lock.unlock();
        show(lock.isLocked(), state(lock));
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
