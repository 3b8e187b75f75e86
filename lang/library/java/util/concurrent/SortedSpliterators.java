package java.util.concurrent;

import static java.util.Spliterator.CONCURRENT;
import static java.util.Spliterator.DISTINCT;
import static java.util.Spliterator.NONNULL;
import static java.util.Spliterator.ORDERED;
import static java.util.Spliterator.SORTED;

import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.Spliterator;
import java.util.function.Consumer;
import racevm.IteratorSpliterator;

/** The spliterators of ConcurrentSkipListMap. As in Java, those of a range promise less and do not split. */
final class SortedSpliterators {
    private static final int OF_WHOLE = CONCURRENT | NONNULL | ORDERED;

    private SortedSpliterators() {}

    static <K> Spliterator<K> ofKeys(Collection<K> keys, boolean isWhole, Comparator<? super K> order) {
        return of(keys, isWhole, DISTINCT | ORDERED | SORTED, order);
    }

    static <V> Spliterator<V> ofValues(Collection<V> values, boolean isWhole) {
        return of(values, isWhole, 0, null);
    }

    @SuppressWarnings("unchecked")
    static <K, V> Spliterator<Map.Entry<K, V>> ofEntries(
            Collection<Map.Entry<K, V>> entries, boolean isWhole, Comparator<? super K> order) {
        Comparator<Map.Entry<K, V>> byKey = (left, right) -> order != null
                ? order.compare(left.getKey(), right.getKey())
                : ((Comparable<? super K>) left.getKey()).compareTo(right.getKey());
        return of(entries, isWhole, isWhole ? DISTINCT | SORTED : DISTINCT, byKey);
    }

    private static <T> Spliterator<T> of(Collection<T> view, boolean isWhole, int traits, Comparator<? super T> order) {
        Spliterator<T> all = new IteratorSpliterator<T>(view, isWhole, isWhole ? OF_WHOLE | traits : traits, order);
        // Java's finds its first key at once, and asking for the size makes this one do so.
        all.estimateSize();
        if (isWhole) {
            return all;
        }
        return new Spliterator<T>() {
            public boolean tryAdvance(Consumer<? super T> action) { return all.tryAdvance(action); }
            public Spliterator<T> trySplit() { return null; }
            public long estimateSize() { return Long.MAX_VALUE; }
            public int characteristics() { return traits; }
            public Comparator<? super T> getComparator() { return all.getComparator(); }
        };
    }
}
