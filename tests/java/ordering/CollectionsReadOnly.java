// No read of a plain collection writes to it, so readers may share it.
// racevm run => clean
import java.util.*;

public class CollectionsReadOnly {
    public static void main(String[] args) throws InterruptedException {
        List<Integer> items = List.of(3, 1, 2);
        Map<Integer, Integer> pairs = Map.of(1, 2, 3, 4);
        List<Collection<Integer>> collections = List.of(items, new ArrayList<>(items), new LinkedList<>(items),
                new ArrayDeque<>(items), new PriorityQueue<>(items), new HashSet<>(items), new TreeSet<>(items));
        List<Map<Integer, Integer>> maps =
                List.of(pairs, new HashMap<>(pairs), new LinkedHashMap<>(pairs), new TreeMap<>(pairs));
        Runnable readAll = () -> {
            for (Collection<Integer> c : collections) Objects.hash(c, c.toString(), c.contains(2), c.toArray());
            for (Map<Integer, Integer> m : maps) Objects.hash(m, m.get(1), m.keySet(), m.values().toString());
        };
        Thread early = new Thread(() -> {
            readAll.run();
        });
        Thread late = new Thread(() -> {
            nap();
            readAll.run();
        });
        early.start();
        late.start();
        early.join();
        late.join();
        System.out.println(maps.get(3));
    }

    static void nap() {
        try {
            Thread.sleep(20);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
