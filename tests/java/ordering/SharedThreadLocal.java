// A ThreadLocal and ThreadLocalRandom order nothing.
// racevm run => race SharedThreadLocal.data
import java.util.concurrent.*;

public class SharedThreadLocal {
    static int data;

    public static void main(String[] args) throws Exception {
        ThreadLocal<Integer> local = new ThreadLocal<>();
        spawn(() -> {
            data = 1; // <- race
            local.set(ThreadLocalRandom.current().nextInt());
        });
        Thread.sleep(50);
        local.set(ThreadLocalRandom.current().nextInt());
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
