// A monitor and a ReentrantLock guard one variable.
// racevm run => race DifferentLocks.data
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class DifferentLocks {
    static final Lock lock = new ReentrantLock();
    static int data;

    static synchronized void underMonitor() {
        data = 1;
    }

    public static void main(String[] args) {
        new Thread(() -> underMonitor()).start();
        pause(10);
        lock.lock();
        data = 2;
        lock.unlock();
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
