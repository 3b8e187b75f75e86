// What is atomic in Java is atomic here, and everyday uses of the collections get a proof.
// racevm check --strategy exhaustive -- blockingSize => exhausted
// racevm check --strategy exhaustive -- clear => exhausted
// racevm check --strategy exhaustive -- addAll => exhausted
// racevm check --strategy exhaustive -- filter => exhausted
// racevm check --strategy exhaustive -- forEach => exhausted
// racevm check --strategy exhaustive -- drain => exhausted
// racevm check --strategy exhaustive -- listEnds => exhausted
// racevm check --strategy exhaustive -- lastingKey => exhausted
// racevm check --strategy exhaustive -- longTable => exhausted
// racevm check --strategy exhaustive -- oneWriterSize => exhausted
// racevm check --strategy exhaustive -- otherBin => exhausted
// racevm check --strategy exhaustive -- counting => exhausted
// racevm check --strategy exhaustive -- awaitSize => exhausted
// racevm check --strategy exhaustive -- handedOver => exhausted
// racevm check --strategy exhaustive -- pipeline => exhausted
import java.util.*;
import java.util.concurrent.*;

public class CollectionsAtOnce {
    public static void main(String[] args) throws Exception {
        switch (args[0]) {
            case "blockingSize" -> {
                assert rotating(new LinkedBlockingQueue<>()).size() <= 2;
                assert rotating(new ArrayBlockingQueue<>(2)).toArray().length <= 2;
            }
            case "clear" -> {
                assert !isHalfCleared(new LinkedBlockingQueue<>()) && !isHalfCleared(new PriorityBlockingQueue<>());
                assert !isHalfCleared(new CopyOnWriteArraySet<>());
            }
            case "addAll" -> {
                assert !isHalfFilled(new ConcurrentLinkedQueue<>()) && !isHalfFilled(new LinkedBlockingDeque<>());
                assert !isHalfFilled(new CopyOnWriteArrayList<>());
            }
            case "filter" -> {
                assert !isHalfFiltered(new ArrayBlockingQueue<>(2)) && !isHalfFiltered(new PriorityBlockingQueue<>());
                assert !isHalfFiltered(new LinkedBlockingQueue<>());
            }
            case "forEach" -> {
                List<Integer> seen = new Vector<>();
                rotating(new LinkedBlockingQueue<>()).forEach(seen::add);
                rotating(new ArrayBlockingQueue<>(2)).forEach(seen::add);
                assert seen.size() <= 4;
            }
            case "drain" -> {
                BlockingQueue<Integer> queue = new LinkedBlockingQueue<>(List.of(1, 2));
                spawn(() -> queue.drainTo(new Vector<>()));
                assert !Objects.equals(queue.peek(), 2);
            }
            case "listEnds" -> {
                List<Integer> list = new CopyOnWriteArrayList<>(List.of(1, 2, 3));
                spawn(() -> list.remove(0));
                assert list.containsAll(List.of(2, 3)) && list.lastIndexOf(3) > 0;
            }
            case "lastingKey" -> {
                Map<Integer, Integer> map = new ConcurrentHashMap<>(1);
                map.put(3, 3);
                spawn(() -> map.putAll(Map.of(1, 1)));
                assert Collections.frequency(map.keySet(), 3) == 1;
            }
            case "longTable" -> {
                Set<Integer> keys = ConcurrentHashMap.newKeySet(5000);
                spawn(() -> keys.add(1)).join();
                assert keys.toString().equals("[1]");
                keys.clear();
            }
            case "oneWriterSize" -> {
                Set<Integer> keys = ConcurrentHashMap.newKeySet();
                keys.add(1);
                spawn(() -> {
                    keys.add(2);
                    keys.remove(1);
                });
                assert !keys.isEmpty();
            }
            case "otherBin" -> {
                Map<Integer, Integer> map = new ConcurrentHashMap<>();
                spawn(() -> map.put(2, 0));
                map.compute(1, (key, old) -> {
                    while (!map.containsKey(2)) Thread.yield();
                    return 0;
                });
            }
            case "counting" -> {
                Map<String, Integer> counts = new ConcurrentHashMap<>();
                Body count = () -> List.of("a", "b").forEach(word -> counts.merge(word, 1, Integer::sum));
                for (Thread thread : List.of(spawn(count), spawn(count), spawn(count))) thread.join();
                assert counts.equals(Map.of("a", 3, "b", 3));
            }
            case "awaitSize" -> {
                Map<Integer, Integer> map = new ConcurrentHashMap<>();
                Queue<Integer> queue = new ConcurrentLinkedQueue<>();
                spawn(() -> queue.add(1));
                spawn(() -> queue.add(map.merge(1, 1, Integer::sum)));
                while (map.size() < 1 || queue.size() < 2) Thread.yield();
            }
            case "handedOver" -> {
                TransferQueue<Integer> queue = new LinkedTransferQueue<>();
                spawn(queue::take);
                while (!queue.tryTransfer(1)) Thread.yield();
                assert !queue.contains(1) && queue.toArray().length == 0;
                queue.clear();
            }
            case "pipeline" -> {
                BlockingQueue<Integer> queue = new ArrayBlockingQueue<>(1);
                BlockingQueue<Integer> results = new SynchronousQueue<>();
                for (int i = 0; i < 2; i++) spawn(() -> results.put(queue.take() * 2));
                queue.put(1);
                queue.put(2);
                assert results.take() + results.take() == 6;
            }
            default -> throw new IllegalArgumentException(args[0]);
        }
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
