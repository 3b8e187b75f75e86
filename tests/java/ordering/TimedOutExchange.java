// Exchanges that time out order nothing.
// racevm run => race TimedOutExchange.data
import java.util.concurrent.*;

public class TimedOutExchange {
    static int data;

    public static void main(String[] args) throws Exception {
        Exchanger<String> exchanger = new Exchanger<>();
        spawn(() -> {
            data = 1; // <- race
            fails(() -> exchanger.exchange("a", 1, TimeUnit.MILLISECONDS));
        });
        Thread.sleep(50);
        fails(() -> exchanger.exchange("b", 1, TimeUnit.MILLISECONDS));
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
