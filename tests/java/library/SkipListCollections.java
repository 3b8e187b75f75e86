// Navigation, ranges and descending views of the sorted concurrent map and set.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;

public class SkipListCollections {
    public static void main(String[] args) throws Exception {
        ConcurrentNavigableMap<Integer, String> map = new ConcurrentSkipListMap<>();
        for (int key : new int[] {50, 10, 40, 20, 30}) {
            map.put(key, "v" + key);
        }
        show(map, map.firstKey(), map.lastEntry(), map.floorKey(25), map.ceilingKey(30), map.higherKey(50),
                map.lowerKey(20));
        ConcurrentNavigableMap<Integer, String> middle = map.subMap(20, 50);
        show(middle, middle.size(), middle.get(10), middle.descendingMap().headMap(30, true), middle.floorKey(99));
        fails(() -> middle.put(50, "x"));
        fails(() -> middle.tailMap(5));
        fails(() -> map.subMap(3, 2));
        show(middle.pollLastEntry(), map.merge(10, "!", String::concat), map.remove(20, "no"), map.descendingKeySet());
        middle.clear();
        show(map, map.values(), map.keySet().first());
        NavigableSet<String> set = new ConcurrentSkipListSet<>(Comparator.reverseOrder());
        show(set.addAll(List.of("b", "d", "a", "c")), set.add("a"), set.headSet("b").toString(), set.pollFirst());
        show(set.removeIf("b"::equals), set, set.descendingSet(), set.ceiling("b"));
        fails(() -> new ConcurrentSkipListSet<String>().first());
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
