package java.util.concurrent;

import java.util.AbstractMap;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Map;
import java.util.Spliterator;
import java.util.function.Consumer;
import racevm.Concurrent;
import racevm.Preemptible;
import racevm.Require;
import racevm.Untracked;

/** A weakly consistent iterator over the keys, values or entries of a ConcurrentHashMap. */
@Concurrent
final class HashCursor<K, V, T> extends Unshared implements Iterator<T>, Enumeration<T> {
    static final int KEYS = 0, VALUES = 1, ENTRIES = 2;

    private final ConcurrentHashMap<K, V> map;
    private final HashBins<K, V>.Walk walk;
    private final int part;
    private Mapping<K, V> upcoming;
    private K returned;

    HashCursor(ConcurrentHashMap<K, V> map, int part) {
        this.map = map;
        this.part = part;
        walk = map.bins.new Walk();
        upcoming = walk.next();
    }

    @SuppressWarnings("unchecked")
    private static <K, V, T> T select(ConcurrentHashMap<K, V> map, int part, K key, V value) {
        return (T) (part == KEYS ? key : part == VALUES ? value : new WritingEntry<K, V>(map, key, value));
    }

    @Untracked
    @Override
    public boolean hasNext() {
        return upcoming != null;
    }

    @Override
    public T next() {
        noteUser();
        V value = LinkedElements.orNoSuchElement(upcoming).get();
        K key = returned = upcoming.key;
        upcoming = walk.next();
        return HashCursor.<K, V, T>select(map, part, key, value);
    }

    @Override
    public void remove() {
        K key = returned;
        if (key == null) {
            throw new IllegalStateException();
        }
        returned = null;
        map.replaceIf(key, null, null);
    }

    @Untracked
    @Override
    public boolean hasMoreElements() {
        return hasNext();
    }

    @Override
    public T nextElement() {
        return next();
    }

    /** Unlike the iterator, it reads no element in advance. */
    static final class Splitter<K, V, T> implements Spliterator<T> {
        private final ConcurrentHashMap<K, V> map;
        private final HashBins<K, V>.Walk walk;
        private final int part;
        private long estimate;

        Splitter(ConcurrentHashMap<K, V> map, int part, HashBins<K, V>.Walk walk, long estimate) {
            this.map = map;
            this.part = part;
            this.walk = walk;
            this.estimate = estimate > 0 ? estimate : 0;
        }

        @Untracked
        @Override
        public boolean tryAdvance(Consumer<? super T> action) {
            Require.nonNull(action);
            Mapping<K, V> mapping = walk.next();
            if (mapping != null) {
                action.accept(HashCursor.<K, V, T>select(map, part, mapping.key, mapping.get()));
            }
            return mapping != null;
        }

        @Untracked
        @Override
        public Spliterator<T> trySplit() {
            HashBins<K, V>.Walk upper = walk.split();
            return upper == null ? null : new Splitter<K, V, T>(map, part, upper, estimate /= 2);
        }

        @Untracked
        @Override
        public long estimateSize() {
            return estimate;
        }

        @Untracked
        @Override
        public int characteristics() {
            return CONCURRENT | NONNULL | (part == VALUES ? 0 : DISTINCT);
        }
    }

    private static final class WritingEntry<K, V> extends AbstractMap.SimpleEntry<K, V> {
        private final Map<K, V> map;

        WritingEntry(Map<K, V> map, K key, V value) {
            super(key, value);
            this.map = map;
        }

        @Override
        @Preemptible("the entry belongs to the thread that got it")
        public V setValue(V value) {
            map.put(getKey(), value);
            return super.setValue(value);
        }
    }
}
