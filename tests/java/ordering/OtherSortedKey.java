// Neither size nor another key of a ConcurrentSkipListMap orders a put.
// racevm run => race OtherSortedKey.data
import java.util.*;
import java.util.concurrent.*;

public class OtherSortedKey {
    static int data;

    public static void main(String[] args) throws Exception {
        Map<String, Integer> map = new ConcurrentSkipListMap<>();
        map.put("b", 2);
        spawn(() -> {
            data = 1; // <- race
            map.put("a", 1);
        });
        Thread.sleep(50);
        assert map.size() == 2 && map.get("b") == 2;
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
