// Unmodifiable and synchronized views show their collection as it is now.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilWrappers {
    public static void main(String[] args) {
        List<String> list = new ArrayList<>(List.of("a", "b"));
        List<String> frozen = Collections.unmodifiableList(list), guarded = Collections.synchronizedList(list);
        show(() -> guarded.add("c") + " " + frozen + frozen.equals(list) + (guarded instanceof RandomAccess));
        show(() -> frozen.add("d"));
        show(() -> frozen.subList(0, 1).remove(0));
        show(() -> frozen.removeIf(s -> false));
        show(() -> frozen.listIterator(3).previous());
        attempt(() -> frozen.sort(null));
        attempt(() -> frozen.iterator().remove());
        attempt(() -> frozen.listIterator().add("x"));
        attempt(() -> guarded.subList(0, 1).clear());
        show(() -> guarded);
        show(() -> Collections.unmodifiableCollection(list).equals(list));
        show(() -> Collections.unmodifiableSet(null));
        TreeMap<String, Integer> map = new TreeMap<>(Map.of("x", 1, "y", 2));
        Map<String, Integer> frozenMap = Collections.unmodifiableMap(map);
        NavigableMap<String, Integer> guardedMap = Collections.synchronizedNavigableMap(map);
        show(() -> guardedMap.merge("z", 3, Integer::sum) + " " + frozenMap + frozenMap.entrySet());
        show(() -> frozenMap.remove("q"));
        show(() -> frozenMap.entrySet().iterator().next().setValue(0));
        show(() -> frozenMap.keySet().remove("x"));
        show(() -> frozenMap.values());
        show(() -> guardedMap.headMap("z") + " " + guardedMap.descendingKeySet().pollFirst() + guardedMap.values());
        show(() -> Collections.unmodifiableNavigableMap(map).pollFirstEntry());
        show(() -> Collections.unmodifiableSortedMap(map).tailMap("y"));
        show(() -> Collections.unmodifiableNavigableSet(map.navigableKeySet()).descendingSet());
        show(() -> Collections.emptyNavigableSet().pollLast());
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
