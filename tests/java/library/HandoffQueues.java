// SynchronousQueue and LinkedTransferQueue hand an element to a consumer that waits.
// racevm run => clean
import java.util.Arrays;
import java.util.concurrent.*;

public class HandoffQueues {
    public static void main(String[] args) throws Exception {
        for (boolean fair : new boolean[] {true, false}) {
            BlockingQueue<String> queue = new SynchronousQueue<>(fair);
            show(queue.offer("a"), queue.offer("a", 1, TimeUnit.MILLISECONDS), queue.poll(),
                    queue.poll(1, TimeUnit.MILLISECONDS));
            blocked(spawn(() -> queue.put("first")));
            blocked(spawn(() -> queue.put("second")));
            show(queue.size(), queue, queue.take(), queue.poll());
        }
        TransferQueue<String> queue = new LinkedTransferQueue<>();
        show(queue.tryTransfer("a"), queue.tryTransfer("a", 1, TimeUnit.MILLISECONDS), queue.size());
        Thread giver = blocked(spawn(() -> queue.transfer("b")));
        show(giver.isAlive(), queue.size(), queue.take());
        giver.join();
        Thread taker = blocked(spawn(() -> queue.take()));
        show(queue.getWaitingConsumerCount(), queue.tryTransfer("c"), queue.size(), queue.hasWaitingConsumer());
        taker.join();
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
