// Iteration has Java's order through growth, removal, copying and insertion on the way.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;

public class ConcurrentHashMapOrder {
    public static void main(String[] args) throws Exception {
        Random random = new Random(7);
        for (int capacity : new int[] {0, 5, 12, 40}) {
            Map<Integer, Integer> map = new ConcurrentHashMap<>(capacity);
            for (int i = 0; i < 30; i++) {
                map.put(random.nextInt(100_000), i);
            }
            map.values().removeIf(value -> value % 7 == 0);
            show(map.values(), new ConcurrentHashMap<>(map).values());
        }
        Map<Integer, Integer> colliding = new ConcurrentHashMap<>();
        for (int i = 0; i < 10; i++) {
            colliding.put(i * 16, i);
        }
        show(colliding.values());
        Map<String, Integer> growing = new ConcurrentHashMap<>();
        for (int i = 1; i <= 6; i++) {
            growing.put("" + i, i);
        }
        List<String> seen = new ArrayList<>();
        for (String key : growing.keySet()) {
            seen.add(key);
            if (key.equals("3")) {
                growing.put("3new", 0);
                growing.put("8", 0);
                growing.remove("6");
            }
        }
        show(seen, growing);
    }

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }
}
