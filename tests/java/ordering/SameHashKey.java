// Putting a key into a ConcurrentHashMap is ordered before getting it.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;

public class SameHashKey {
    static int data;

    public static void main(String[] args) throws Exception {
        Map<String, Integer> map = new ConcurrentHashMap<>();
        spawn(() -> {
            data = 1;
            map.put("a", 1);
        });
        Thread.sleep(50);
        assert map.get("a") == 1;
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
