// Other threads get in between the pieces of an operation that is not atomic in Java.
// CollectionsAtOnce has the near misses.
// racevm check --strategy exhaustive -- hashValue => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- hashStream => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- hashSearch => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- hashEmptyBins => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- longTable => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- hashSize => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- hashClear => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- hashPutAll => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- hashBin => deadlock
// racevm check --strategy exhaustive -- lockInEquals => deadlock
// racevm check --strategy exhaustive -- lockInGetDelay => deadlock
// racevm check --strategy exhaustive -- hashParallel => race CollectionsInPieces.total
// racevm check --strategy exhaustive -- sortedValue => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- sortedRangeSize => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- sortedClear => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- sortedPoll => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- tornSize => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- queueSize => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- queueArray => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- queueText => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- queueCopy => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- queueClear => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- queueFilter => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- queueAddAll => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- dequeSize => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- dequeContains => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- transferDrain => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- drainEachOther => deadlock
// racevm check --strategy exhaustive -- laterTaker => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- interruptedTaker => exception java.lang.AssertionError
import java.util.*;
import java.util.concurrent.*;

public class CollectionsInPieces {
    public static void main(String[] args) throws Exception {
        switch (args[0]) {
            case "hashValue" -> {
                assert withMovingValue(new ConcurrentHashMap<>()).containsValue("token");
            }
            case "hashStream" -> {
                assert withMovingValue(new ConcurrentHashMap<>()).values().stream().anyMatch("token"::equals);
            }
            case "hashSearch" -> {
                var map = (ConcurrentHashMap<Integer, String>) withMovingValue(new ConcurrentHashMap<>());
                assert map.searchValues(Long.MAX_VALUE, value -> value.equals("token") ? value : null) != null;
            }
            case "hashEmptyBins" -> {
                Set<Integer> keys = ConcurrentHashMap.newKeySet();
                keys.add(9);
                spawn(() -> keys.addAll(List.of(1, 5)));
                assert !keys.toString().equals("[5, 9]");
            }
            case "longTable" -> {
                Set<Integer> keys = ConcurrentHashMap.newKeySet(1000);
                keys.add(900);
                spawn(() -> keys.addAll(List.of(100, 500)));
                assert !keys.toString().equals("[500, 900]");
            }
            case "hashSize" -> {
                Set<Integer> keys = ConcurrentHashMap.newKeySet();
                spawn(() -> keys.add(1));
                assert !(keys.contains(1) && keys.isEmpty());
            }
            case "hashClear" -> {
                assert !isHalfCleared(ConcurrentHashMap.newKeySet());
            }
            case "hashPutAll" -> {
                Map<Integer, Integer> map = new ConcurrentHashMap<>();
                spawn(() -> map.putAll(new TreeMap<>(Map.of(1, 1, 2, 2))));
                assert !map.containsKey(1) || map.containsKey(2);
            }
            case "hashBin" -> {
                Map<Integer, Integer> map = new ConcurrentHashMap<>();
                map.compute(1, (key, old) -> CompletableFuture.supplyAsync(() -> map.put(17, 0)).join());
            }
            case "lockInEquals" -> {
                Set<Locking> keys = ConcurrentHashMap.newKeySet();
                keys.add(new Locking());
                spawn(() -> keys.remove(new Locking()));
                synchronized (Locking.class) {
                    keys.clear();
                }
            }
            case "lockInGetDelay" -> {
                Queue<Locking> queue = new DelayQueue<>(List.of(new Locking()));
                spawn(queue::poll);
                synchronized (Locking.class) {
                    queue.size();
                }
            }
            case "hashParallel" -> {
                var map = new ConcurrentHashMap<>(Map.of(1, 1, 14, 2));
                map.forEachValue(1, value -> total += value);
            }
            case "sortedValue" -> {
                assert withMovingValue(new ConcurrentSkipListMap<>()).containsValue("token");
            }
            case "sortedRangeSize" -> {
                var map = (NavigableMap<Integer, String>) withMovingValue(new ConcurrentSkipListMap<>());
                assert map.tailMap(0).size() >= 2;
            }
            case "sortedClear" -> {
                assert !isHalfCleared(new ConcurrentSkipListSet<>());
            }
            case "sortedPoll" -> {
                NavigableSet<Integer> set = new ConcurrentSkipListSet<>(List.of(5));
                boolean[] sawBoth = {false};
                Thread other = spawn(() -> sawBoth[0] = set.add(1) && set.contains(5));
                int first = set.pollFirst();
                other.join();
                assert first == 1 || !sawBoth[0];
            }
            case "tornSize" -> {
                Set<Integer> keys = ConcurrentHashMap.newKeySet();
                keys.add(1);
                spawn(() -> {
                    spawn(() -> keys.add(2)).join();
                    keys.remove(1);
                });
                assert !keys.isEmpty();
            }
            case "queueSize" -> {
                assert rotating(new ConcurrentLinkedQueue<>()).size() <= 2;
            }
            case "queueArray" -> {
                assert rotating(new LinkedTransferQueue<>()).toArray().length <= 2;
            }
            case "queueText" -> {
                assert !String.valueOf(rotating(new ConcurrentLinkedDeque<>())).equals("[1, 2, 1]");
            }
            case "queueCopy" -> {
                assert new CopyOnWriteArrayList<>(rotating(new ConcurrentLinkedQueue<>())).size() <= 2;
            }
            case "queueClear" -> {
                assert !isHalfCleared(new ConcurrentLinkedQueue<>());
            }
            case "queueFilter" -> {
                assert !isHalfFiltered(new LinkedTransferQueue<>());
            }
            case "queueAddAll" -> {
                assert !isHalfFilled(new LinkedBlockingQueue<>());
            }
            case "dequeSize" -> {
                Deque<Integer> deque = new ConcurrentLinkedDeque<>(List.of(1, 2));
                spawn(() -> {
                    deque.addFirst(0);
                    deque.pollLast();
                });
                assert deque.size() >= 2;
            }
            case "dequeContains" -> {
                Deque<Integer> deque = new ConcurrentLinkedDeque<>(List.of(1, 2));
                spawn(() -> {
                    deque.addFirst(2);
                    deque.pollLast();
                });
                assert deque.contains(2);
            }
            case "transferDrain" -> {
                BlockingQueue<Integer> queue = new LinkedTransferQueue<>(List.of(1, 2));
                spawn(() -> queue.drainTo(new ArrayList<>()));
                assert !Objects.equals(queue.peek(), 2);
            }
            case "drainEachOther" -> {
                BlockingQueue<Integer> one = new LinkedBlockingDeque<>(List.of(1));
                BlockingQueue<Integer> other = new LinkedBlockingDeque<>(List.of(2));
                spawn(() -> one.drainTo(other));
                other.drainTo(one);
            }
            case "laterTaker" -> {
                BlockingQueue<Integer> queue = new ArrayBlockingQueue<>(2, true);
                spawn(() -> total = queue.take());
                Thread.sleep(100);
                spawn(() -> queue.addAll(List.of(1, 2)));
                assert queue.take() == 2;
            }
            case "interruptedTaker" -> {
                BlockingQueue<Integer> queue = new SynchronousQueue<>();
                Thread taker = new Thread(new FutureTask<>(queue::take));
                taker.start();
                taker.interrupt();
                assert !queue.offer(1);
            }
            default -> throw new IllegalArgumentException(args[0]);
        }
    }

    static int total;

    record Locking() implements Delayed {
        static synchronized int zero() { return 0; }
        public boolean equals(Object other) { return zero() == 0; }
        public long getDelay(TimeUnit unit) { return zero(); }
        public int compareTo(Delayed other) { return 0; }
    }

    /** The map always holds the token. */
    static Map<Integer, String> withMovingValue(Map<Integer, String> map) {
        map.put(9, "token");
        map.put(5, "other");
        spawn(() -> {
            map.put(1, "token");
            map.remove(9);
        });
        return map;
    }

    /** The queue never holds more than two elements. */
    static Queue<Integer> rotating(Queue<Integer> queue) {
        queue.addAll(List.of(1, 2));
        spawn(() -> queue.add(queue.poll()));
        return queue;
    }

    /** Whether another thread finds the collection half cleared. */
    static boolean isHalfCleared(Collection<Integer> items) {
        items.addAll(List.of(1, 2));
        spawn(items::clear);
        return !items.contains(1) && items.contains(2);
    }

    static boolean isHalfFilled(Collection<Integer> items) {
        spawn(() -> items.addAll(List.of(1, 2)));
        return items.contains(1) && !items.contains(2);
    }

    static boolean isHalfFiltered(Collection<Integer> items) {
        items.addAll(List.of(1, 2));
        spawn(() -> items.removeIf(item -> true));
        return !items.contains(1) && items.contains(2);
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
}
