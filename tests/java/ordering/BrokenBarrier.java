// A barrier that breaks by a timeout orders nothing.
// racevm run => race BrokenBarrier.data
import java.util.concurrent.*;

public class BrokenBarrier {
    static int data;

    public static void main(String[] args) throws Exception {
        CyclicBarrier barrier = new CyclicBarrier(3);
        spawn(() -> {
            data = 1; // <- race
            fails(() -> barrier.await());
        });
        Thread.sleep(50);
        fails(() -> barrier.await(5, TimeUnit.MILLISECONDS));
        int seen = data; // <- race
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
}
