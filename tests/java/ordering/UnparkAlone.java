// Unparking orders nothing, since a park may return without it.
// racevm run => race UnparkAlone.data
import java.util.concurrent.locks.*;

public class UnparkAlone {
    static int data;

    public static void main(String[] args) throws Exception {
        Thread main = Thread.currentThread();
        spawn(() -> {
            data = 1; // <- race
            LockSupport.unpark(main);
        });
        Thread.sleep(50);
        LockSupport.park();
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
