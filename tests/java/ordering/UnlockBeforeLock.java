// An unlock is ordered before a later successful tryLock.
// racevm run => clean
import java.util.concurrent.locks.*;

public class UnlockBeforeLock {
    static int data;

    public static void main(String[] args) throws Exception {
        ReentrantLock lock = new ReentrantLock();
        spawn(() -> {
            lock.lock();
            data = 1;
            lock.unlock();
        });
        Thread.sleep(50);
        assert lock.tryLock();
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
