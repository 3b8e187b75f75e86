// List.of, Set.of, Map.of and the entries that stand alone.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilFactories {
    public static void main(String[] args) {
        show(() -> List.of() + " " + List.of(1) + List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11) + List.of(new String[] {"a", "b"}));
        show(() -> List.of(1, null));
        show(() -> List.of(1).contains(null));
        show(() -> List.of(1).add(2));
        show(() -> List.of(1, 2).get(2));
        show(() -> List.of(1, 2, 3).get(3));
        show(() -> List.copyOf(new TreeSet<>(Set.of(3, 1, 2))));
        show(() -> Set.of(1, 1));
        show(() -> Set.of(1).remove(1));
        show(() -> Set.copyOf(List.of(4, 4)));
        show(() -> Map.of("k", 1));
        show(() -> Map.of("k", 1, "k", 2));
        show(() -> Map.of("k", 1).get(null));
        show(() -> Map.of().put(1, 1));
        show(() -> Map.of("k", null));
        show(() -> new TreeMap<>(Map.ofEntries(Map.entry("b", 2), Map.entry("a", 1))));
        show(() -> Map.copyOf(Map.of(1, 2)).equals(Map.of(1, 2)));
        attempt(() -> List.of().clear());
        attempt(() -> Collections.sort(List.of(2, 1)));
        Map.Entry<String, Integer> entry = new AbstractMap.SimpleEntry<>("k", 1);
        show(() -> entry.setValue(2) + " " + entry + entry.equals(Map.entry("k", 2)) + entry.hashCode());
        show(() -> Map.entry(1, 2).setValue(3));
        show(() -> new AbstractMap.SimpleImmutableEntry<>(entry).setValue(3));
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
