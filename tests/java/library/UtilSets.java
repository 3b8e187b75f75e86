// HashSet, LinkedHashSet and TreeSet.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilSets {
    public static void main(String[] args) {
        List<String> fruit = Arrays.asList("pear", "fig", "apple", "Fig", "plum", "fig", "quince");
        HashSet<String> hashed = new HashSet<>(fruit);
        LinkedHashSet<String> linked = new LinkedHashSet<>(fruit);
        TreeSet<String> sorted = new TreeSet<>(fruit);
        show(() -> hashed + " " + linked + " " + sorted);
        show(() -> hashed.equals(sorted) + " " + (linked.hashCode() == sorted.hashCode()));
        show(() -> hashed.add(null) + " " + hashed.add(null) + " " + hashed.clone());
        show(() -> sorted.add(null));
        show(() -> sorted.equals(hashed));
        show(() -> linked.remove("pear") + " " + linked.add("pear") + " " + linked.retainAll(List.of("pear", "fig")) + linked.clone());
        show(() -> sorted.first() + sorted.last() + sorted.lower("fig") + sorted.floor("fig") + sorted.ceiling("g") + sorted.higher("z"));
        show(() -> sorted.headSet("fig") + " " + sorted.tailSet("pear", false) + sorted.subSet("b", "q") + sorted.descendingSet());
        show(() -> sorted.headSet("fig").add("date") + " " + sorted);
        show(() -> sorted.headSet("fig").add("kiwi"));
        show(() -> sorted.pollFirst() + sorted.pollLast() + sorted.descendingIterator().next() + sorted.clone());
        show(() -> new TreeSet<String>().first());
        show(() -> new TreeSet<>(sorted.descendingSet()));
        attempt(() -> { for (String s : hashed) hashed.add(s + "!"); });
        Set<String> byLength = new TreeSet<>(Comparator.comparingInt(String::length));
        show(() -> byLength.addAll(fruit) + " " + byLength);
        show(() -> byLength.removeAll(List.of("xyz")) + " " + byLength);
        Set<String> withTies = new TreeSet<>((a, b) -> a.length() < b.length() ? -1 : 1);
        show(() -> withTies.addAll(fruit) + " " + withTies + withTies.contains("fig"));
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
