// A read lock is ordered before a later write lock.
// racevm run => clean
import java.util.concurrent.locks.*;

public class ReadLockBeforeWriteLock {
    static int data;

    public static void main(String[] args) throws Exception {
        ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
        spawn(() -> {
            lock.readLock().lock();
            data = 1;
            lock.readLock().unlock();
        });
        Thread.sleep(50);
        lock.writeLock().lock();
        assert data == 1;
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
}
