// Two of thirty threads take a monitor and a lock in opposite orders.
// racevm check => deadlock
import java.util.concurrent.locks.*;

public class RareLockCycle {
    static final Object monitor = new Object();
    static final Lock lock = new ReentrantLock();

    static void monitorFirst() {
        synchronized (monitor) {
            lock.lock();
            lock.unlock();
        }
    }

    static void other() {
        lock.lock();
        synchronized (monitor) {}
        lock.unlock();
    }

    public static void main(String[] args) {
        new Thread(() -> monitorFirst()).start();
        for (int i = 0; i < 28; i++) {
            new Thread(() -> {
                lock.lock();
                lock.unlock();
            }).start();
        }
        new Thread(() -> other()).start();
    }
}
