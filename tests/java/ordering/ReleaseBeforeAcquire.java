// Releasing a semaphore is ordered before a later acquire.
// racevm run => clean
import java.util.concurrent.*;

public class ReleaseBeforeAcquire {
    static int data;

    public static void main(String[] args) throws Exception {
        Semaphore permits = new Semaphore(0);
        spawn(() -> {
            data = 1;
            permits.release();
        });
        Thread.sleep(50);
        permits.acquire();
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
