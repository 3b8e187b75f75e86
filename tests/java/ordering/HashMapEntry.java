// A race through an entry is named after the map.
// racevm run => race LinkedHashMap
import java.util.*;

public class HashMapEntry {
    public static void main(String[] args) throws InterruptedException {
        Map<Integer, Integer> map = new LinkedHashMap<>(Map.of(1, 1, 2, 2));
        Thread early = new Thread(() -> {
            map.get(1); // <- race
        });
        Thread late = new Thread(() -> {
            nap();
            for (Map.Entry<Integer, Integer> entry : map.entrySet()) entry.setValue(0); // <- race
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
