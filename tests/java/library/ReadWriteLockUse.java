// Readers share, a waiting writer holds new readers back, and a writer may downgrade.
// racevm run => clean
import java.util.Arrays;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

public class ReadWriteLockUse {
    public static void main(String[] args) throws Exception {
        ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
        Lock read = lock.readLock();
        Lock write = lock.writeLock();
        fails(() -> read.unlock());
        fails(() -> read.newCondition());
        write.lock();
        read.lock();
        show(state(lock), write.newCondition().await(1, TimeUnit.MILLISECONDS), state(lock));
        write.unlock();
        show(write.tryLock(), lock.getReadHoldCount(), lock.isWriteLocked());
        Thread writer = blocked(spawn(() -> {
            write.lock();
            show("writer");
            write.unlock();
        }));
        Thread reader = blocked(spawn(() -> {
            read.lock();
            show("reader");
            read.unlock();
        }));
        read.lock();
        show(lock.getReadLockCount(), lock.getQueueLength(), state(read), state(write));
        read.unlock();
        read.unlock();
        writer.join();
        reader.join();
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
