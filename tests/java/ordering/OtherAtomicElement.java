// The elements of an atomic array order nothing for each other.
// racevm run => race OtherAtomicElement.data
import java.util.concurrent.atomic.*;

public class OtherAtomicElement {
    static int data;

    public static void main(String[] args) throws Exception {
        AtomicIntegerArray flags = new AtomicIntegerArray(2);
        spawn(() -> {
            data = 1; // <- race
            flags.set(0, 1);
        });
        Thread.sleep(50);
        flags.get(1);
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
