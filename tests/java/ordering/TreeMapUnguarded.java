// A race inside a TreeMap is named after it.
// racevm run => race TreeMap
import java.util.*;

public class TreeMapUnguarded {
    public static void main(String[] args) throws InterruptedException {
        Map<Integer, Integer> shared = new TreeMap<>();
        Thread early = new Thread(() -> {
            shared.put(1, 1); // <- race
        });
        Thread late = new Thread(() -> {
            nap();
            shared.keySet().remove(1); // <- race
        });
        early.start();
        late.start();
        early.join();
        late.join();
    }

    static void nap() {
        try {
            Thread.sleep(20);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
