// A thread writes under a read lock.
// racevm run => race ReadLocks.hits
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class ReadLocks {
    static final ReadWriteLock lock = new ReentrantReadWriteLock();
    static int hits;

    static void lookUp() {
        lock.readLock().lock();
        hits++;
        lock.readLock().unlock();
    }

    public static void main(String[] args) {
        new Thread(() -> lookUp()).start();
        pause(10);
        lookUp();
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
