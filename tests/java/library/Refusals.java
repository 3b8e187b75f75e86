// What the library throws for nulls, bad ranges and forbidden changes, and what it leaves behind.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

public class Refusals {
    public static void main(String[] args) throws Exception {
        for (Queue<String> queue : List.<Queue<String>>of(
                new ConcurrentLinkedQueue<>(), new ConcurrentLinkedDeque<>(), new LinkedBlockingDeque<>())) {
            show(() -> queue.addAll(Arrays.asList("a", null)), () -> queue.addAll(queue), () -> queue.remove(null));
            show(() -> queue, () -> queue.addAll(List.of("a", "b")), () -> queue);
        }
        Queue<Object> heap = new PriorityQueue<>(List.<Object>of("a", "b"));
        show(() -> heap.add(1), () -> heap);

        List<String> copies = new CopyOnWriteArrayList<>(List.of("a", "b")), part = copies.subList(0, 1);
        show(() -> copies.subList(1, 0), () -> part.add("c"), () -> copies, () -> copies.add("d"), part::size);

        ConcurrentHashMap<String, Integer> hashed = new ConcurrentHashMap<>();
        show(() -> hashed.searchKeys(1, null), () -> hashed.reduceValues(1, null));
        show(() -> hashed.entrySet().add(Map.entry("a", 1)), () -> hashed);
        show(() -> new ConcurrentSkipListMap<>().containsValue(null));
        Map<String, Integer> empty = Collections.emptyMap();
        for (Map<String, Integer> fixed : List.of(empty, Collections.singletonMap("a", 1))) {
            show(() -> fixed.remove("b", 1), () -> fixed.putIfAbsent("a", 1), () -> fixed.compute("b", (k, v) -> v));
        }
        Map<Integer, Integer> tree = new TreeMap<>(Map.of(1, 1));
        show(() -> tree.compute(2, (k, v) -> tree.put(3, 3)), () -> tree.merge(1, 1, (a, b) -> tree.put(4, 4)));
        show(() -> Arrays.asList("a").remove("a"), () -> Collections.disjoint(List.of(), null));

        StringBuilder text = new StringBuilder("abcabc");
        show(() -> text.append(new char[2], 1, 2), () -> "a".codePointAt(1));
        show(() -> text.indexOf("bc", 2), () -> text.indexOf("", 9), () -> text.indexOf("a", -3));
        show(() -> text.lastIndexOf("ab"), () -> text.lastIndexOf("ab", 2), () -> text.lastIndexOf("a", -1));
        for (String format : List.of("%-.1d", "%,0d", "%-+s", "%-+c", "%+tT", "%1$-.2f")) {
            show(() -> String.format(format, 1));
        }
        show(() -> new Scanner("1").nextInt(1), () -> new Scanner("").findInLine(""), () -> Math.getExponent(0f));

        show(() -> java.time.LocalDate.of(2024, 1, 1).withMonth(13));

        Thread ended = new Thread();
        ended.start();
        ended.join();
        ended.setPriority(1);
        show(ended::getPriority, ended::getUncaughtExceptionHandler);
        show(() -> new ReentrantLock().hasWaiters(new ReentrantLock().newCondition()));
        new Hashtable<>(new TreeMap<>(Map.of("a", 1, "b", 2, "c", 3))).forEach((key, value) -> System.out.println(key));
    }

    static void show(Callable<?>... calls) {
        StringJoiner line = new StringJoiner(" | ");
        for (Callable<?> call : calls) {
            try {
                line.add(String.valueOf(call.call()));
            } catch (NullPointerException | ClassCastException wordedByTheJvm) {
                line.add(wordedByTheJvm.getClass().getName());
            } catch (Exception failure) {
                line.add(failure.toString());
            }
        }
        System.out.println(line);
    }
}
