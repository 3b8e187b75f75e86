// Operations stay atomic when other threads run inside the program's equals and compareTo.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

public class CallbacksThatYield {
    record Key(int number) implements Comparable<Key> {
        @Override
        public int hashCode() {
            return number % 20;
        }

        @Override
        public boolean equals(Object other) {
            Thread.yield();
            return other instanceof Key key && key.number == number;
        }

        @Override
        public int compareTo(Key other) {
            Thread.yield();
            return number - other.number;
        }
    }

    public static void main(String[] args) throws Exception {
        Map<Key, Integer> hashed = new ConcurrentHashMap<>(1);
        Map<Key, Integer> sorted = new ConcurrentSkipListMap<>();
        Set<Key> copied = new CopyOnWriteArraySet<>();
        List<Queue<Key>> queues = List.of(new PriorityBlockingQueue<>(), new ConcurrentLinkedQueue<>());
        AtomicInteger removed = new AtomicInteger();
        Thread[] threads = new Thread[3];
        for (int t = 0; t < threads.length; t++) {
            int me = t;
            threads[t] = spawn(() -> {
                for (int i = 0; i < 24; i++) {
                    Key passing = new Key(100 + i * 3 + me);
                    for (Map<Key, Integer> map : List.of(hashed, sorted)) {
                        map.put(passing, 0);
                        map.merge(new Key(i), 1, Integer::sum);
                        assert new ArrayList<>(map.keySet()).contains(passing);
                        assert map.remove(new Key(passing.number), 0);
                    }
                    copied.add(new Key(i));
                    for (Queue<Key> queue : queues) {
                        queue.add(new Key(i % 4));
                        removed.addAndGet(queue.remove(new Key(1)) ? 1 : 0);
                    }
                }
            });
        }
        for (Thread thread : threads) {
            thread.join();
        }
        show(hashed.size(), sorted.size(), new TreeSet<>(hashed.values()), new TreeSet<>(sorted.values()));
        show(copied.size(), queues.get(0).size() + queues.get(1).size() + removed.get());
        for (Key last = new Key(0), next; (next = queues.get(0).poll()) != null; last = next) {
            assert last.number <= next.number;
        }
    }

    interface Body {
        void run() throws Exception;
    }

    static Thread spawn(Body body) {
        Thread thread = new Thread(() -> {
            try {
                body.run();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        });
        thread.start();
        return thread;
    }

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }
}
