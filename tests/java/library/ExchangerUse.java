// Two threads swap items, and one that gives up leaves nothing behind.
// racevm run => clean
import java.util.Arrays;
import java.util.concurrent.*;

public class ExchangerUse {
    public static void main(String[] args) throws Exception {
        Exchanger<String> exchanger = new Exchanger<>();
        fails(() -> exchanger.exchange("stale", 2, TimeUnit.MILLISECONDS));
        Thread partner = spawn(() -> exchanger.exchange(exchanger.exchange("left") + "!"));
        show(exchanger.exchange("right"), exchanger.exchange(null));
        partner.join();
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
}
