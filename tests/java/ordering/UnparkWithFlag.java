// Parking is safe with an atomic flag.
// racevm run => clean
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

public class UnparkWithFlag {
    static int data;

    public static void main(String[] args) throws Exception {
        Thread main = Thread.currentThread();
        AtomicBoolean ready = new AtomicBoolean();
        spawn(() -> {
            data = 1;
            ready.set(true);
            LockSupport.unpark(main);
        });
        Thread.sleep(50);
        while (!ready.get()) {
            LockSupport.park();
        }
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
