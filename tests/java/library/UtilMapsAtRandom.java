// Seeded operations on each kind of map: the digest covers the iteration order after every step.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilMapsAtRandom {
    public static void main(String[] args) {
        for (int capacity : new int[] {0, 1, 3, 12, 100}) {
            exercise(new HashMap<>(capacity), capacity);
            exercise(new Hashtable<>(capacity), capacity);
        }
        exercise(new HashMap<>(), 5);
        exercise(new HashMap<>(2, 0.3f), 6);
        exercise(new HashMap<>(4, 2.5f), 7);
        exercise(new LinkedHashMap<>(), 8);
        exercise(new LinkedHashMap<>(4, 0.75f, true), 9);
        exercise(new TreeMap<>(), 10);
        for (int count = 7; count <= 10; count++) {
            Map<Integer, Integer> put = new HashMap<>(), merged = new HashMap<>();
            for (int i = 0; i < count; i++) {
                put.put(16 * i, i);
                merged.merge(16 * i, i, Integer::sum);
            }
            show(() -> put.keySet() + " " + merged.keySet());
        }
    }

    static void exercise(Map<Integer, Integer> map, int seed) {
        Random random = new Random(seed);
        int digest = 0;
        for (int step = 0; step < 120; step++) {
            digest = 31 * digest + Objects.hashCode(change(map, random)) + orderOf(map);
            if (step % 16 != 0) continue;
            digest += orderOf(new HashMap<>(map)) + orderOf(new Hashtable<>(map));
            digest += new ArrayList<>(new HashSet<>(map.keySet())).hashCode();
            if (map instanceof HashMap<?, ?> hashed) digest += orderOf((Map<?, ?>) hashed.clone());
            if (map instanceof Hashtable<?, ?> table) digest += orderOf((Map<?, ?>) table.clone());
        }
        System.out.println(map.size() + " " + digest);
    }

    static int orderOf(Map<?, ?> map) {
        int digest = 0;
        for (Map.Entry<?, ?> entry : map.entrySet()) digest = 31 * digest + entry.hashCode();
        return digest;
    }

    static Object change(Map<Integer, Integer> map, Random random) {
        int key = (random.nextInt(90) - 20) * 40_503, value = random.nextInt(9);
        switch (random.nextInt(11)) {
            case 0: return map.remove(key);
            case 1: return map.get(key);
            case 2: return map.putIfAbsent(key, value);
            case 3: return map.computeIfAbsent(key, k -> value == 0 ? null : value);
            case 4: return map.compute(key, (k, old) -> old == null ? Integer.valueOf(value) : null);
            case 5: return map.merge(key, value, Integer::sum);
            case 6: return map.keySet().removeIf(k -> k % 31 == value);
            case 7:
                map.putAll(new TreeMap<>(Map.of(key, 1, key + 1, 2, key + 64, 3)));
                return null;
            default: return map.put(key, value);
        }
    }

    static void show(Supplier<Object> question) {
        try {
            System.out.println(question.get());
        } catch (NullPointerException | ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName() + ": " + e.getMessage());
        }
    }
}
