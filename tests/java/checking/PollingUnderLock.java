// Taking and dropping a library lock changes it and changes it back, and is a spin loop all the same.
// racevm check --strategy exhaustive => exhausted
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class PollingUnderLock {
    static final Lock lock = new ReentrantLock();
    static volatile boolean done;

    public static void main(String[] args) {
        new Thread(() -> done = true).start();
        for (boolean seen = false; !seen; ) {
            lock.lock();
            seen = done;
            lock.unlock();
        }
    }
}
