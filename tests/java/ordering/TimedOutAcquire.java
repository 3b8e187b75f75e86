// An acquire that times out orders nothing.
// racevm run => race TimedOutAcquire.data
import java.util.concurrent.*;

public class TimedOutAcquire {
    static int data;

    public static void main(String[] args) throws Exception {
        Semaphore permits = new Semaphore(0);
        spawn(() -> {
            data = 1; // <- race
            permits.release();
        });
        Thread.sleep(50);
        assert !permits.tryAcquire(2, 5, TimeUnit.MILLISECONDS);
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
