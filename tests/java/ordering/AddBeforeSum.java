// An addition is ordered before a later sum.
// racevm run => clean
import java.util.concurrent.atomic.*;

public class AddBeforeSum {
    static int data;

    public static void main(String[] args) throws Exception {
        LongAdder adder = new LongAdder();
        spawn(() -> {
            data = 1;
            adder.increment();
        });
        Thread.sleep(50);
        assert adder.sum() == 1;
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
