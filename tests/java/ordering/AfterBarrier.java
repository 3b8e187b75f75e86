// What two parties do after a barrier is not ordered.
// racevm run => race AfterBarrier.data
import java.util.concurrent.*;

public class AfterBarrier {
    static int data;

    public static void main(String[] args) throws Exception {
        CyclicBarrier barrier = new CyclicBarrier(2);
        spawn(() -> {
            barrier.await();
            data = 1; // <- race
        });
        barrier.await();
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
