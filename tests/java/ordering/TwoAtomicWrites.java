// Two writes of an atomic variable are not ordered.
// racevm run => race TwoAtomicWrites.data
import java.util.concurrent.atomic.*;

public class TwoAtomicWrites {
    static int data;

    public static void main(String[] args) throws Exception {
        AtomicInteger flag = new AtomicInteger();
        spawn(() -> {
            data = 1; // <- race
            flag.set(1);
        });
        Thread.sleep(50);
        flag.set(2);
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
