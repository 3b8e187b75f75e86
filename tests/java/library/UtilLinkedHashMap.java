// LinkedHashMap in both orders, and as a cache that evicts.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilLinkedHashMap {
    public static void main(String[] args) {
        Map<String, Integer> cache = new LinkedHashMap<>(16, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
                return size() > 3;
            }
        };
        for (String key : List.of("a", "b", "c", "a", "d", "e", "a")) {
            show(() -> cache.merge(key, 1, Integer::sum) + " " + cache);
        }
        show(() -> cache.get("d") + " " + cache.containsKey("e") + " " + cache.entrySet().contains(Map.entry("e", 1)) + cache);
        attempt(() -> { for (String key : cache.keySet()) cache.get(key); });
        LinkedHashMap<String, Integer> plain = new LinkedHashMap<>(cache);
        show(() -> plain.put("a", 0) + " " + plain.clone());
        show(() -> plain.remove("a") + " " + plain.put("a", 1) + plain);
        plain.clear();
        show(() -> plain.put("z", 26) + " " + plain);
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

    static void attempt(Runnable action) {
        show(() -> {
            action.run();
            return "done";
        });
    }
}
