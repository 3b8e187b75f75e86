package java.util.concurrent;

import java.util.AbstractMap;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import racevm.Concurrent;
import racevm.Untracked;
import racevm.Vm;

/** A weakly consistent iterator over the keys, values or entries of a ConcurrentHashMap. */
@Concurrent
final class HashCursor<K, V, T> implements Iterator<T>, Enumeration<T> {
    static final int KEYS = 0, VALUES = 1, ENTRIES = 2;

    private final ConcurrentHashMap<K, V> map;
    private final HashBins<K, V>.Walk walk;
    private final int part;
    private Mapping<K, V> upcoming;
    private V upcomingValue;
    private K returned;

    HashCursor(ConcurrentHashMap<K, V> map, int part) {
        this.map = map;
        this.part = part;
        walk = map.bins.new Walk();
        advance();
    }

    private void advance() {
        upcoming = walk.next();
        upcomingValue = upcoming == null ? null : upcoming.value;
    }

    @Untracked
    @Override
    public boolean hasNext() {
        return upcoming != null;
    }

    @Override
    @SuppressWarnings("unchecked")
    public T next() {
        if (upcoming == null) {
            throw new NoSuchElementException();
        }
        Vm.acquire(upcoming);
        K key = returned = upcoming.key;
        V value = upcoming.removed ? upcomingValue : upcoming.value;
        advance();
        return (T) (part == KEYS ? key : part == VALUES ? value : new WritingEntry<K, V>(map, key, value));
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

    private static final class WritingEntry<K, V> extends AbstractMap.SimpleEntry<K, V> {
        private final Map<K, V> map;

        WritingEntry(Map<K, V> map, K key, V value) {
            super(key, value);
            this.map = map;
        }

        @Override
        public V setValue(V value) {
            map.put(getKey(), value);
            return super.setValue(value);
        }
    }
}
