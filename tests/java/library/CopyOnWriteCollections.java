// Iterators see a snapshot and cannot write.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;

public class CopyOnWriteCollections {
    public static void main(String[] args) throws Exception {
        CopyOnWriteArrayList<String> list = new CopyOnWriteArrayList<>(List.of("b", "a"));
        for (String item : list) {
            list.add(item + item);
        }
        show(list.toString(), list.addIfAbsent("a"), list.addAllAbsent(List.of("a", "c", "c")), list.indexOf("aa"));
        list.add(1, null);
        show(list.contains(null), list.remove(null), list.set(0, "z"), list.remove(1), list.subList(1, 3).toString());
        list.sort(null);
        list.replaceAll(String::toUpperCase);
        show(list.removeIf(item -> item.length() == 2), list, list.equals(List.of("C", "Z")), list.hashCode());
        fails(() -> list.iterator().remove());
        fails(() -> list.get(2));
        fails(() -> list.add(5, "x"));
        Set<Integer> set = new CopyOnWriteArraySet<>(List.of(3, 1, 3));
        show(set.add(1), set.add(2), set.retainAll(List.of(2, 3)), set, set.equals(Set.of(2, 3)));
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

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }
}
