// Counting down is ordered before the return of await.
// racevm run => clean
import java.util.concurrent.*;

public class CountDownBeforeAwait {
    static int data;

    public static void main(String[] args) throws Exception {
        CountDownLatch latch = new CountDownLatch(1);
        spawn(() -> {
            data = 1;
            latch.countDown();
        });
        Thread.sleep(50);
        latch.await();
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
