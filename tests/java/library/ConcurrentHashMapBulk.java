// The bulk operations, in the caller and in parallel, and functions that update the map they compute for.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

public class ConcurrentHashMapBulk {
    public static void main(String[] args) {
        ConcurrentHashMap<Integer, Long> map = new ConcurrentHashMap<>();
        for (int key = 1; key <= 40; key++) map.put(key, (long) key * key);
        for (long threshold : new long[] {Long.MAX_VALUE, 10, 1}) {
            visit(map, threshold);
            reduce(map, threshold);
            reduce(new ConcurrentHashMap<>(), threshold);
        }
        attempt(() -> map.reduceKeysToInt(1, null, 0, Integer::sum));
        attempt(() -> new ConcurrentHashMap<Integer, Long>().reduceToLong(1, (key, value) -> value, 0, null));
        attempt(() -> map.searchKeys(1, key -> key / (key - 30) > 99 ? key : null));

        Spliterator<Integer> lower = map.keySet().spliterator(), upper = lower.trySplit();
        show(lower.estimateSize(), upper.tryAdvance(key -> show(key)), map.values().parallelStream().count());
        recurse();
    }

    static void visit(ConcurrentHashMap<Integer, Long> map, long threshold) {
        LongAdder sum = new LongAdder();
        map.forEach(threshold, (key, value) -> sum.add(key + value));
        map.forEach(threshold, (key, value) -> key % 2 == 0 ? value : null, sum::add);
        map.forEachKey(threshold, key -> sum.add(key));
        map.forEachKey(threshold, key -> key > 38 ? (Long) 1000L : null, sum::add);
        map.forEachValue(threshold, sum::add);
        map.forEachValue(threshold, value -> -value / 2, sum::add);
        map.forEachEntry(threshold, entry -> sum.add(entry.getKey()));
        map.forEachEntry(threshold, Map.Entry::getValue, sum::add);
        show(sum, map.search(threshold, (key, value) -> value == 49 ? key : null),
                map.searchKeys(threshold, key -> key > 40 ? key : null),
                map.searchValues(threshold, value -> value > 1599 ? "last" : null),
                map.searchEntries(threshold, entry -> entry.getKey() == 3 ? entry : null));
    }

    static void reduce(ConcurrentHashMap<Integer, Long> map, long threshold) {
        show(map.reduce(threshold, (key, value) -> key % 9 == 0 ? "" + key : null, String::concat),
                map.reduceKeys(threshold, Math::max), map.reduceKeys(threshold, key -> -key, Math::max),
                map.reduceValues(threshold, Long::sum), map.reduceValues(threshold, value -> value % 7, Long::sum),
                map.reduceEntries(threshold, (left, right) -> right),
                map.reduceEntries(threshold, Map.Entry::getKey, Integer::sum));
        show(map.reduceToInt(threshold, (key, value) -> key, 0, Integer::sum),
                map.reduceKeysToInt(threshold, key -> key, 99, Math::min),
                map.reduceValuesToInt(threshold, Long::intValue, 0, Math::max),
                map.reduceEntriesToInt(threshold, Map.Entry::getKey, 0, (left, right) -> left ^ right));
        show(map.reduceToLong(threshold, (key, value) -> key * value, 0, Long::sum),
                map.reduceKeysToLong(threshold, key -> key, 0, Long::sum),
                map.reduceValuesToLong(threshold, value -> value, -1, Math::max),
                map.reduceEntriesToLong(threshold, Map.Entry::getValue, 0, Long::sum));
        show(map.reduceToDouble(threshold, (key, value) -> value / key, 0, Double::sum),
                map.reduceKeysToDouble(threshold, key -> key / 2.0, 0, Double::sum),
                map.reduceValuesToDouble(threshold, Math::sqrt, 0, Math::max),
                map.reduceEntriesToDouble(threshold, Map.Entry::getValue, 0, Double::sum));
    }

    static long fibonacci(Map<Integer, Long> memo, int n) {
        return n < 2 ? n : memo.computeIfAbsent(n, key -> fibonacci(memo, key - 1) + fibonacci(memo, key - 2));
    }

    static void recurse() {
        // The first fits, the second makes the table grow, and the third comes back to a bin.
        for (int n : new int[] {12, 15, 25}) attempt(() -> fibonacci(new ConcurrentHashMap<>(), n));
        for (int inner : new int[] {1, 2, 17, 33}) {
            for (int outer : new int[] {1, 2, 17}) {
                Map<Integer, Integer> map = new ConcurrentHashMap<>(Map.of(1, 0));
                attempt(() -> map.compute(outer, (key, old) -> map.merge(inner, 5, Integer::sum) + 100));
                show(new TreeMap<>(map), map.size());
            }
        }
    }

    static void attempt(Callable<Object> action) {
        try {
            show(action.call());
        } catch (Exception failure) {
            show(failure instanceof IllegalStateException ? failure : failure.getClass());
        }
    }

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }
}
