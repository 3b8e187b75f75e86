// A failed compareAndSet publishes nothing.
// racevm run => race FailedCas.data
import java.util.concurrent.atomic.*;

public class FailedCas {
    static int data;

    public static void main(String[] args) throws Exception {
        AtomicInteger flag = new AtomicInteger();
        spawn(() -> {
            data = 1; // <- race
            flag.compareAndSet(5, 1);
        });
        Thread.sleep(50);
        flag.get();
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
