// HashMap's operations, views and complaints.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilHashMap {
    public static void main(String[] args) {
        HashMap<String, Integer> map = new HashMap<>();
        for (String word : List.of("one", "two", "three", "four", "five")) map.put(word, word.length());
        show(() -> map.put(null, null) + " " + map);
        show(() -> map.getOrDefault(null, 1) + " " + map.getOrDefault("six", 1));
        show(() -> map.putIfAbsent(null, 0) + " " + map.putIfAbsent("one", 0));
        show(() -> map.containsValue(5) + " " + map.hashCode());
        show(() -> map.remove("one", 4) + " " + map.remove("one", 3) + " " + map.replace("one", 1) + " " + map.replace("two", 3, 2));
        show(() -> map.merge("two", 1, (a, b) -> null) + " " + map.computeIfPresent("five", (k, v) -> v * v) + " " + map);
        show(() -> map.merge("x", null, Integer::sum));
        show(() -> map.computeIfAbsent("y", k -> map.put("z", 1)));
        show(() -> map.keySet() + " " + map.values() + " " + map.entrySet());
        show(() -> map.keySet().add("k"));
        show(() -> map.values().remove(4) + " " + map.keySet().remove(null) + " " + map.entrySet().remove(Map.entry("z", 1)));
        attempt(() -> map.replaceAll((k, v) -> -v));
        attempt(() -> { for (String k : map.keySet()) map.remove(k); });
        attempt(() -> map.values().iterator().remove());
        attempt(() -> map.forEach((k, v) -> map.put("new", v)));
        show(() -> map.clone() + " " + map.equals(new TreeMap<>(map)));
        show(() -> new HashMap<String, String>(-2));
        show(() -> new HashMap<String, String>(1, 0));
        Map<String, Object> self = new HashMap<>();
        self.put("me", self);
        show(() -> self);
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
