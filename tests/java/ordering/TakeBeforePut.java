// A take is not ordered before the put that it lets go on.
// racevm run => race TakeBeforePut.data
import java.util.concurrent.*;

public class TakeBeforePut {
    static int data;

    public static void main(String[] args) throws Exception {
        BlockingQueue<String> queue = new SynchronousQueue<>();
        spawn(() -> {
            data = 1; // <- race
            queue.take();
        });
        Thread.sleep(50);
        queue.put("a");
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
