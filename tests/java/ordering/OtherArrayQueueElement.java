// Neither size nor another element of an ArrayBlockingQueue orders a put.
// racevm run => race OtherArrayQueueElement.data
import java.util.*;
import java.util.concurrent.*;

public class OtherArrayQueueElement {
    static int data;

    public static void main(String[] args) throws Exception {
        Queue<Integer> queue = new ArrayBlockingQueue<>(2);
        queue.add(1);
        spawn(() -> {
            data = 1; // <- race
            queue.add(2);
        });
        Thread.sleep(50);
        assert queue.size() == 2 && queue.poll() == 1;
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
