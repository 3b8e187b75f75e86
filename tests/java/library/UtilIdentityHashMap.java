// IdentityHashMap tells equal keys apart.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilIdentityHashMap {
    public static void main(String[] args) {
        List<Integer> first = new ArrayList<>(), second = new ArrayList<>();
        IdentityHashMap<List<Integer>, String> map = new IdentityHashMap<>();
        show(() -> map.put(first, "a") + map.put(second, "b") + map.put(null, "c") + map.put(first, "d") + map.size());
        first.add(1);
        show(() -> map.get(first) + map.get(new ArrayList<Integer>()) + map.containsValue(new String("b")) + map.containsValue("b"));
        show(() -> new TreeSet<>(map.values()));
        show(() -> map.equals(map.clone()));
        show(() -> map.keySet().remove(second) + " " + map.remove(null) + map);
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        show(() -> seen.add(second) + " " + seen.add(second) + " " + seen.add(new ArrayList<Integer>()) + seen);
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
