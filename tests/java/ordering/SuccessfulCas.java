// A successful compareAndSet writes, and a failed one still reads.
// racevm run => clean
import java.util.concurrent.atomic.*;

public class SuccessfulCas {
    static int data;

    public static void main(String[] args) throws Exception {
        AtomicInteger flag = new AtomicInteger();
        spawn(() -> {
            data = 1;
            flag.compareAndSet(0, 1);
        });
        Thread.sleep(50);
        assert !flag.compareAndSet(0, 2);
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
