// Two additions to an adder are not ordered.
// racevm run => race TwoAdditions.data
import java.util.concurrent.atomic.*;

public class TwoAdditions {
    static int data;

    public static void main(String[] args) throws Exception {
        LongAdder adder = new LongAdder();
        spawn(() -> {
            data = 1; // <- race
            adder.increment();
        });
        Thread.sleep(50);
        adder.increment();
        int seen = data; // <- race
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
