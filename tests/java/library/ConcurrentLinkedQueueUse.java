// Its iterator survives changes, and each element is taken once.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;

public class ConcurrentLinkedQueueUse {
    static int drain(Queue<Integer> queue) {
        int sum = 0;
        for (Integer item; (item = queue.poll()) != null; ) {
            sum += item;
        }
        return sum;
    }

    public static void main(String[] args) throws Exception {
        Queue<Integer> queue = new ConcurrentLinkedQueue<>(List.of(1, 2, 3, 4));
        List<Integer> seen = new ArrayList<>();
        for (int item : queue) {
            seen.add(item);
            if (item == 1) {
                queue.remove(3);
                queue.add(5);
            }
        }
        show(seen, queue, queue.toArray(new Integer[0]).length);
        int[] sums = new int[2];
        Thread other = spawn(() -> sums[1] = drain(queue));
        sums[0] = drain(queue);
        other.join();
        show(sums[0] + sums[1], queue.isEmpty());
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

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }
}
