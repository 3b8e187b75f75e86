// Replacing the values of different keys changes no structure.
// racevm run => clean
import java.util.*;

public class HashMapValuesApart {
    public static void main(String[] args) throws InterruptedException {
        Map<Integer, Integer> map = new HashMap<>(Map.of(1, 1, 2, 2));
        Thread early = new Thread(() -> {
            map.put(1, 10);
        });
        Thread late = new Thread(() -> {
            nap();
            map.merge(2, 20, Integer::sum);
        });
        early.start();
        late.start();
        early.join();
        late.join();
        System.out.println(map);
    }

    static void nap() {
        try {
            Thread.sleep(20);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
