// A put into a SynchronousQueue is ordered before the take.
// racevm run => clean
import java.util.concurrent.*;

public class HandoffBeforeTake {
    static int data;

    public static void main(String[] args) throws Exception {
        BlockingQueue<String> queue = new SynchronousQueue<>();
        spawn(() -> {
            data = 1;
            queue.put("a");
        });
        Thread.sleep(50);
        queue.take();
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
