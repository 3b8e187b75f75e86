// In access order, two gets race.
// racevm run => race LinkedHashMap
import java.util.*;

public class LinkedHashMapGets {
    public static void main(String[] args) throws InterruptedException {
        Map<Integer, Integer> map = new LinkedHashMap<>(16, 0.75f, true);
        for (int i = 0; i < 3; i++) map.put(i, i);
        Thread early = new Thread(() -> {
            map.get(0); // <- race
        });
        Thread late = new Thread(() -> {
            nap();
            map.get(1); // <- race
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
