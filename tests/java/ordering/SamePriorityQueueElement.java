// Putting an element into a PriorityBlockingQueue is ordered before taking it.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;

public class SamePriorityQueueElement {
    static int data;

    public static void main(String[] args) throws Exception {
        Queue<Integer> queue = new PriorityBlockingQueue<>();
        spawn(() -> {
            data = 1;
            queue.add(1);
        });
        Thread.sleep(50);
        assert queue.poll() == 1;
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
