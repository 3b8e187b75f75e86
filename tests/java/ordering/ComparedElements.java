// A priority queue's comparisons do not race with the elements' producers and consumers.
// racevm run => clean
import java.util.concurrent.*;

public class ComparedElements {
    static int data;

    public static void main(String[] args) throws Exception {
        BlockingQueue<int[]> queue = new PriorityBlockingQueue<>(1, (a, b) -> a[0] - b[0]);
        for (int producer = 0; producer < 2; producer++) {
            spawn(() -> {
                for (int i = 0; i < 30; i++) {
                    int[] job = new int[1];
                    job[0] = i * 7 % 5;
                    queue.put(job);
                }
            });
        }
        for (int i = 0; i < 60; i++) {
            data += queue.take()[0]++;
        }
        assert data == 120;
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
