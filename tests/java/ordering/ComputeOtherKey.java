// Computations of two keys are not ordered.
// racevm run => race ComputeOtherKey.data
import java.util.*;
import java.util.concurrent.*;

public class ComputeOtherKey {
    static int data;

    public static void main(String[] args) throws Exception {
        Map<String, Integer> map = new ConcurrentHashMap<>();
        spawn(() -> {
            map.compute("a", (key, old) -> ++data); // <- race
        });
        Thread.sleep(50);
        map.compute("b", (key, old) -> ++data); // <- race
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
