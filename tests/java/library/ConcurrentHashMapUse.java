// The operations and views of a ConcurrentHashMap, and the atomicity of its functions.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;

public class ConcurrentHashMapUse {
    record Key(int number) {
        @Override
        public int hashCode() {
            return number / 3;
        }
    }

    public static void main(String[] args) throws Exception {
        ConcurrentHashMap<String, Integer> map = new ConcurrentHashMap<>();
        show(map.put("a", 1), map.putIfAbsent("a", 2), map.replace("a", 1, 3), map.replace("b", 1), map.remove("a", 1));
        show(map.computeIfAbsent("b", key -> 5), map.computeIfAbsent("c", key -> null),
                map.merge("b", 2, Integer::sum));
        show(map.compute("d", (key, old) -> 1), map.computeIfPresent("d", (key, old) -> null), map, map.mappingCount());
        fails(() -> map.put("a", null));
        fails(() -> map.get(null));
        fails(() -> map.computeIfAbsent("e", key -> map.computeIfAbsent("e", same -> 1)));
        fails(() -> map.compute("a", (key, old) -> old / 0));
        map.replaceAll((key, value) -> value * 10);
        map.entrySet().iterator().next().setValue(11);
        show(map, map.keySet(), map.values(), map.containsValue(70), map.equals(Map.of("a", 11, "b", 70)));
        show(map.reduceValues(1, Integer::sum), map.<String>search(1, (key, value) -> value > 50 ? key : null));
        show(map.values().removeIf(value -> value == 11), map.keySet().remove("b"), map.isEmpty());
        Set<Key> keys = ConcurrentHashMap.newKeySet();
        Map<Key, Integer> counts = new ConcurrentHashMap<>();
        Runnable count = () -> {
            for (int i = 0; i < 300; i++) {
                counts.merge(new Key(i % 30), 1, (old, one) -> {
                    Thread.yield();
                    return old + one;
                });
                keys.add(new Key(i % 30));
            }
        };
        Thread other = spawn(count::run);
        count.run();
        other.join();
        show(keys.size(), counts.size(), new TreeSet<>(counts.values()));
    }

    interface Action {
        void run() throws Exception;
    }

    static void fails(Action action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (Exception e) {
            System.out.println(e.getClass().getName());
        }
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

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }
}
