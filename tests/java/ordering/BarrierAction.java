// Arrivals are ordered before the barrier action, and the action before departures.
// racevm run => clean
import java.util.concurrent.*;

public class BarrierAction {
    static int data;

    public static void main(String[] args) throws Exception {
        CyclicBarrier barrier = new CyclicBarrier(2, () -> data++);
        spawn(() -> {
            data = 1;
            barrier.await();
            assert data == 2;
        });
        barrier.await();
        assert data == 2;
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
