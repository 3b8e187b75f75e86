// The write lock is ordered before a later read lock.
// racevm run => clean
import java.util.concurrent.locks.*;

public class WriteLockBeforeReadLock {
    static int data;

    public static void main(String[] args) throws Exception {
        ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
        spawn(() -> {
            lock.writeLock().lock();
            data = 1;
            lock.writeLock().unlock();
        });
        Thread.sleep(50);
        lock.readLock().lock();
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
