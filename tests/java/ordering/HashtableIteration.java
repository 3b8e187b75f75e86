// A Hashtable's iterator does not take its monitor.
// racevm run => race Hashtable
import java.util.*;

public class HashtableIteration {
    public static void main(String[] args) throws InterruptedException {
        Map<Integer, Integer> map = new Hashtable<>(Map.of(1, 1, 2, 2));
        Thread early = new Thread(() -> {
            for (int n : map.values()) Objects.hash(n); // <- race
        });
        Thread late = new Thread(() -> {
            nap();
            map.put(1, 3); // <- race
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
