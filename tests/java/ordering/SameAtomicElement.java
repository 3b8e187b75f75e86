// An element of an atomic array orders as a volatile does.
// racevm run => clean
import java.util.concurrent.atomic.*;

public class SameAtomicElement {
    static int data;

    public static void main(String[] args) throws Exception {
        AtomicIntegerArray flags = new AtomicIntegerArray(2);
        spawn(() -> {
            data = 1;
            flags.set(0, 1);
        });
        Thread.sleep(50);
        assert flags.get(0) == 1;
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
