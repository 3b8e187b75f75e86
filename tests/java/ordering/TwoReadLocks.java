// Two read locks are not ordered, even one after the other.
// racevm run => race TwoReadLocks.data
import java.util.concurrent.locks.*;

public class TwoReadLocks {
    static int data;

    public static void main(String[] args) throws Exception {
        ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
        spawn(() -> {
            lock.readLock().lock();
            data = 1; // <- race
            lock.readLock().unlock();
        });
        Thread.sleep(50);
        lock.readLock().lock();
        int seen = data; // <- race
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
