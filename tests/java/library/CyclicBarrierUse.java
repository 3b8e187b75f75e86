// Arrival indices, the action, and the ways in which a barrier breaks.
// racevm run => clean
import java.util.Arrays;
import java.util.concurrent.*;

public class CyclicBarrierUse {
    public static void main(String[] args) throws Exception {
        CyclicBarrier barrier = new CyclicBarrier(2, () -> show("action", Thread.currentThread().getName()));
        int[] index = new int[1];
        Thread early = blocked(spawn(() -> index[0] = barrier.await()));
        show(barrier.getNumberWaiting(), barrier.getParties(), barrier.await());
        early.join();
        fails(() -> barrier.await(2, TimeUnit.MILLISECONDS));
        show(index[0], barrier.isBroken());
        fails(() -> barrier.await());
        barrier.reset();
        Thread dismissed = blocked(spawn(() -> fails(() -> barrier.await())));
        barrier.reset();
        dismissed.join();
        Thread interrupted = blocked(spawn(() -> fails(() -> barrier.await())));
        interrupted.interrupt();
        interrupted.join();
        CyclicBarrier failing = new CyclicBarrier(1, () -> Integer.parseInt("x"));
        fails(() -> failing.await());
        show(barrier.isBroken(), failing.isBroken());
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
