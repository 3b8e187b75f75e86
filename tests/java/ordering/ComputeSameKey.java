// Computations of one key are ordered.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;

public class ComputeSameKey {
    static int data;

    public static void main(String[] args) throws Exception {
        Map<String, Integer> map = new ConcurrentHashMap<>();
        spawn(() -> {
            map.compute("a", (key, old) -> ++data);
        });
        Thread.sleep(50);
        assert map.compute("a", (key, old) -> ++data) == 2;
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
