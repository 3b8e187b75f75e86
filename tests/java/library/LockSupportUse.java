// A permit is kept for the next park, and an interrupt ends a park without being cleared.
// racevm run => clean
import java.util.Arrays;
import java.util.concurrent.locks.*;

public class LockSupportUse {
    public static void main(String[] args) throws Exception {
        LockSupport.unpark(Thread.currentThread());
        LockSupport.park();
        LockSupport.parkNanos(1_000);
        Thread parked = blocked(spawn(() -> {
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park("reason");
            }
            show("left");
        }));
        show(parked.getState(), LockSupport.getBlocker(parked));
        parked.interrupt();
        parked.join();
        show(LockSupport.getBlocker(parked));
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

    static Thread blocked(Thread thread) throws InterruptedException {
        do {
            Thread.sleep(2);
        } while (thread.getState() == Thread.State.RUNNABLE);
        return thread;
    }

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }
}
