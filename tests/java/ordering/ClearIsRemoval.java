// Placing an element happens before its removal, and clear removes it.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;

public class ClearIsRemoval {
    static int written;

    record Due(int order) implements Delayed {
        public long getDelay(TimeUnit unit) { return 0; }
        public int compareTo(Delayed other) { return 0; }
    }

    public static void main(String[] args) throws Exception {
        Map<String, String> hashed = new ConcurrentHashMap<>(), sorted = new ConcurrentSkipListMap<>();
        clear(hashed.values(), () -> hashed.put("wake", "up"));
        clear(sorted.entrySet(), () -> sorted.put("wake", "up"));
        for (Collection<String> items : List.<Collection<String>>of(
                new ArrayBlockingQueue<>(1), new LinkedBlockingQueue<>(), new LinkedBlockingDeque<>(),
                new PriorityBlockingQueue<>(), new LinkedTransferQueue<>(), new ConcurrentLinkedQueue<>(),
                new ConcurrentLinkedDeque<>(), new CopyOnWriteArrayList<>(), new CopyOnWriteArraySet<>(),
                new CopyOnWriteArrayList<String>().subList(0, 0), ConcurrentHashMap.newKeySet(),
                new ConcurrentSkipListSet<>(), new ConcurrentSkipListSet<String>().headSet("z"))) {
            clear(items, () -> items.add("wake up"));
        }
        Queue<Due> delayed = new DelayQueue<>();
        clear(delayed, () -> delayed.add(new Due(1)));
        System.out.println(written);
    }

    static void clear(Collection<?> items, Runnable place) throws InterruptedException {
        new Thread(() -> {
            written++;
            place.run();
        }).start();
        while (items.isEmpty()) Thread.sleep(1);
        items.clear();
        written++;
    }
}
