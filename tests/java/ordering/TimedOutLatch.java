// An await that times out orders nothing.
// racevm run => race TimedOutLatch.data
import java.util.concurrent.*;

public class TimedOutLatch {
    static int data;

    public static void main(String[] args) throws Exception {
        CountDownLatch latch = new CountDownLatch(2);
        spawn(() -> {
            data = 1; // <- race
            latch.countDown();
        });
        Thread.sleep(50);
        assert !latch.await(5, TimeUnit.MILLISECONDS);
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
