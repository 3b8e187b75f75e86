// A tryLock that fails orders nothing.
// racevm run => race FailedTryLock.data
import java.util.concurrent.locks.*;

public class FailedTryLock {
    static int data;

    public static void main(String[] args) throws Exception {
        ReentrantLock lock = new ReentrantLock();
        spawn(() -> {
            lock.lock();
            data = 1; // <- race
            lock.unlock();
            lock.lock();
        });
        Thread.sleep(50);
        assert !lock.tryLock();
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
