// A latch opens at zero and stays open.
// racevm run => clean
import java.util.Arrays;
import java.util.concurrent.*;

public class CountDownLatchUse {
    public static void main(String[] args) throws Exception {
        fails(() -> new CountDownLatch(-1));
        CountDownLatch latch = new CountDownLatch(2);
        latch.countDown();
        show(latch.await(2, TimeUnit.MILLISECONDS), latch.getCount(), state(latch));
        Thread.currentThread().interrupt();
        fails(() -> latch.await());
        spawn(() -> latch.countDown());
        latch.await();
        latch.countDown();
        show(latch.await(0, TimeUnit.MILLISECONDS), latch.getCount());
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

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }

    static String state(Object object) {
        return object.toString().substring(object.toString().indexOf('['));
    }
}
