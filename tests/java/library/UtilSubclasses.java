// A program's own collections on the abstract bases, and overrides that see the calls Java makes.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilSubclasses {
    public static void main(String[] args) {
        List<Integer> squares = new AbstractList<>() {
            public Integer get(int index) { return index * index; }

            public int size() { return 5; }
        };
        show(() -> squares + " " + squares.indexOf(9) + squares.subList(1, 3) + squares.equals(List.of(0, 1, 4, 9, 16)));
        show(() -> squares.add(1));
        Map<String, Integer> one = new AbstractMap<>() {
            public Set<Map.Entry<String, Integer>> entrySet() { return Set.of(Map.entry("k", 1)); }
        };
        show(() -> one + " " + one.get("k") + one.keySet() + one.values() + one.containsKey("x"));
        show(() -> one.put("x", 2));
        Set<String> loudSet = new HashSet<>() {
            public boolean add(String item) {
                System.out.println("add " + item);
                return super.add(item);
            }
        };
        List<String> quietList = new ArrayList<>() {
            public boolean add(String item) { throw new IllegalStateException("addAll does not call add"); }
        };
        show(() -> loudSet.addAll(List.of("a", "b")));
        show(() -> quietList.addAll(loudSet));
        show(() -> new Tally().count("a", "b", "a"));
    }

    /** Its members have the names of some that the library keeps to itself. */
    static class Tally extends HashMap<String, Integer> {
        int size;

        void nodeAdded() { size = -1; }

        String count(String... words) {
            for (String word : words) merge(word, 1, Integer::sum);
            return this + " " + size;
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
