// Adding a key races with looking up another.
// racevm run => race HashMap
import java.util.*;

public class HashMapPutAndGet {
    public static void main(String[] args) throws InterruptedException {
        Map<Integer, Integer> map = new HashMap<>(Map.of(1, 1, 2, 2));
        Thread early = new Thread(() -> {
            map.put(3, 3); // <- race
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
