// An exchange orders each partner before the other.
// racevm run => clean
import java.util.concurrent.*;

public class ExchangeBothWays {
    static int data;

    static int reply;

    public static void main(String[] args) throws Exception {
        Exchanger<String> exchanger = new Exchanger<>();
        spawn(() -> {
            data = 1;
            exchanger.exchange("a");
            assert reply == 2;
        });
        reply = 2;
        exchanger.exchange("b");
        assert data == 1;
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
