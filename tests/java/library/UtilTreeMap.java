// TreeMap's navigation and range views, with seeded bounds.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilTreeMap {
    public static void main(String[] args) {
        TreeMap<Integer, String> map = new TreeMap<>();
        show(() -> map.firstKey());
        show(() -> map.lastEntry() + " " + map.pollFirstEntry() + " " + map.floorKey(1));
        show(() -> map.put(null, ""));
        show(() -> map.get(null));
        show(() -> new TreeMap<Object, String>().put(new Object(), ""));
        for (int key = 0; key < 40; key += 3) map.put(key, "v" + key);
        show(() -> map.firstEntry().setValue("x"));
        show(() -> map.subMap(9, 3));
        show(() -> map.headMap(9).put(9, "x"));
        show(() -> map.headMap(9).tailMap(10));
        show(() -> map.headMap(10) + " " + map.tailMap(33));
        show(() -> map.descendingMap().headMap(30));
        show(() -> map.descendingKeySet());
        show(() -> map.descendingMap().comparator().compare(1, 2));
        show(() -> map.computeIfAbsent(1, k -> map.remove(0)));
        attempt(() -> map.subMap(10, 20).clear());
        attempt(() -> { for (int key : map.keySet()) map.remove(key); });
        show(() -> map.clone());
        show(() -> new TreeMap<>(map.descendingMap()).firstKey());
        Random random = new Random(4);
        int digest = 0;
        for (int step = 0; step < 300; step++) {
            map.put(random.nextInt(40), "w");
            digest = 31 * digest + probe(map, random).hashCode();
        }
        System.out.println(digest + " " + map.keySet());
    }

    static String probe(NavigableMap<Integer, String> view, Random random) {
        try {
            for (int depth = random.nextInt(4); depth > 0; depth--) view = narrow(view, random);
        } catch (IllegalArgumentException e) {
            return e.getMessage();
        }
        int key = random.nextInt(44) - 2;
        return view.toString() + view.size() + view.isEmpty() + view.lowerKey(key) + view.floorEntry(key)
                + view.ceilingKey(key) + view.higherEntry(key) + view.get(key) + view.firstEntry()
                + view.descendingKeySet().toString() + (key % 4 == 0 ? view.pollLastEntry() : view.remove(key));
    }

    static NavigableMap<Integer, String> narrow(NavigableMap<Integer, String> view, Random random) {
        int from = 4 * random.nextInt(10), to = 4 * random.nextInt(10);
        return switch (random.nextInt(4)) {
            case 0 -> view.descendingMap();
            case 1 -> view.headMap(to, random.nextBoolean());
            case 2 -> view.tailMap(from, random.nextBoolean());
            default -> view.subMap(from, random.nextBoolean(), to, random.nextBoolean());
        };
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
