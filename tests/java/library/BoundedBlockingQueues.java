// ArrayBlockingQueue and LinkedBlockingQueue when full, when empty and as collections.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;

public class BoundedBlockingQueues {
    static void exercise(BlockingQueue<Integer> queue) throws Exception {
        show(queue.poll(), queue.peek(), queue.poll(1, TimeUnit.MILLISECONDS), queue.addAll(List.of(1, 2, 3)));
        show(queue.offer(4), queue.offer(4, 1, TimeUnit.MILLISECONDS), queue.remainingCapacity(), queue.toString());
        fails(() -> queue.add(4));
        fails(() -> queue.offer(null));
        Thread putter = blocked(spawn(() -> queue.put(4)));
        show(queue.remove(2), queue.contains(2), queue.contains(null));
        putter.join();
        List<Integer> drained = new ArrayList<>();
        show(queue.take(), queue.drainTo(drained, 1), drained, queue.removeIf(n -> n == 4), queue.isEmpty());
        fails(() -> queue.remove());
        Thread taker = blocked(spawn(() -> fails(() -> queue.take())));
        taker.interrupt();
        taker.join();
    }

    public static void main(String[] args) throws Exception {
        exercise(new ArrayBlockingQueue<>(3));
        exercise(new ArrayBlockingQueue<>(3, true));
        exercise(new LinkedBlockingQueue<>(3));
        fails(() -> new ArrayBlockingQueue<Integer>(0));
        fails(() -> new ArrayBlockingQueue<>(1, false, List.of(1, 2)));
        show(new LinkedBlockingQueue<>(List.of(1, 2)).remainingCapacity());
    }

    interface Action {
        void run() throws Exception;
    }

    static void fails(Action action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (Exception e) {
            System.out.println(e.getClass().getName());
        }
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

    static Thread blocked(Thread thread) throws InterruptedException {
        do {
            Thread.sleep(2);
        } while (thread.getState() == Thread.State.RUNNABLE);
        return thread;
    }

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }
}
