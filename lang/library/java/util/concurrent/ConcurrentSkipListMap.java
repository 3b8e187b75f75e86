package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import racevm.Concurrent;
import racevm.Preemptible;
import racevm.Require;
import racevm.Untracked;
import racevm.Vm;

/**
 * An update of a key is ordered before later retrievals of that key. A range or descending view is
 * another object of this class over the same mappings.
 */
@Concurrent
public class ConcurrentSkipListMap<K, V> extends AbstractMap<K, V>
        implements ConcurrentNavigableMap<K, V>, Cloneable, Serializable {
    private static final boolean UP = true;
    private static final boolean DOWN = false;

    private SortedMappings<K, V> sorted;

    /** Null where the range is open. */
    private final Bound<K> low, high;

    /** The direction in which this view goes through the keys. */
    private final boolean forward;

    private static final class Bound<K> {
        final K key;
        final boolean inclusive;

        Bound(K key, boolean inclusive) {
            this.key = Require.nonNull(key);
            this.inclusive = inclusive;
        }
    }

    public ConcurrentSkipListMap() {
        this((Comparator<? super K>) null);
    }

    public ConcurrentSkipListMap(Comparator<? super K> order) {
        this(new SortedMappings<K, V>(order), null, null, UP);
    }

    public ConcurrentSkipListMap(Map<? extends K, ? extends V> other) {
        this();
        putAll(other);
    }

    public ConcurrentSkipListMap(SortedMap<K, ? extends V> other) {
        this(other.comparator());
        copyFrom(other);
    }

    private ConcurrentSkipListMap(SortedMappings<K, V> sorted, Bound<K> low, Bound<K> high, boolean forward) {
        this.sorted = sorted;
        this.low = low;
        this.high = high;
        this.forward = forward;
    }

    private void copyFrom(Map<K, ? extends V> other) {
        MapParts.<K, V>forEachEntry(other, (key, value) -> store(key, value, true));
    }

    @Override
    @SuppressWarnings("unchecked")
    public ConcurrentSkipListMap<K, V> clone() {
        ConcurrentSkipListMap<K, V> copy = (ConcurrentSkipListMap<K, V>) Vm.copy(this);
        copy.sorted = new SortedMappings<K, V>(sorted.order);
        copy.copyFrom(this);
        return copy;
    }

    // Ranges

    final boolean isWhole() {
        return low == null && high == null && forward == UP;
    }

    private boolean isBeyond(Object key, Bound<K> bound, boolean direction, boolean reachesKey) {
        if (bound == null) {
            return false;
        }
        int result = sorted.compare(key, bound.key);
        return result == 0 ? reachesKey && !bound.inclusive : result > 0 == direction;
    }

    private boolean inRange(Object key) {
        Require.nonNull(key);
        return !isBeyond(key, low, DOWN, true) && !isBeyond(key, high, UP, true);
    }

    private K checkRange(K key) {
        if (!inRange(key)) {
            throw new IllegalArgumentException("key out of range");
        }
        return key;
    }

    private int start() {
        return low == null ? 0 : sorted.countBelow(low.key, !low.inclusive);
    }

    private int end() {
        return high == null ? sorted.size : sorted.countBelow(high.key, high.inclusive);
    }

    /** The index of the first key in range from {@code key}, or from the range's edge if it is null; or -1. */
    private int nearestIndex(Object key, boolean inclusive, boolean direction) {
        while (true) {
            int seen = sorted.version;
            int start = start();
            int end = end();
            if (key != null) {
                int below = sorted.countBelow(key, inclusive != direction);
                start = direction == UP && below > start ? below : start;
                end = direction == DOWN && below < end ? below : end;
            }
            if (seen == sorted.version) {
                return start >= end ? -1 : direction == UP ? start : end - 1;
            }
        }
    }

    private Mapping<K, V> nearest(Object key, boolean inclusive, boolean direction) {
        int index = nearestIndex(key, inclusive, direction);
        return index < 0 ? null : sorted.at(index);
    }

    private ConcurrentSkipListMap<K, V> range(Bound<K> from, Bound<K> to) {
        Bound<K> newLow = forward == UP ? from : to;
        Bound<K> newHigh = forward == UP ? to : from;
        if (newLow != null && isBeyond(newLow.key, low, DOWN, newLow.inclusive)
                || newHigh != null && isBeyond(newHigh.key, high, UP, newHigh.inclusive)) {
            throw new IllegalArgumentException("key out of range");
        }
        newLow = newLow != null ? newLow : low;
        newHigh = newHigh != null ? newHigh : high;
        if (newLow != null && newHigh != null && sorted.compare(newLow.key, newHigh.key) > 0) {
            throw new IllegalArgumentException("inconsistent range");
        }
        return new ConcurrentSkipListMap<K, V>(sorted, newLow, newHigh, forward);
    }

    @Override
    public ConcurrentNavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return range(new Bound<K>(from, fromInclusive), new Bound<K>(to, toInclusive));
    }

    @Override
    public ConcurrentNavigableMap<K, V> subMap(K from, K to) {
        return subMap(from, true, to, false);
    }

    @Override
    public ConcurrentNavigableMap<K, V> headMap(K to, boolean inclusive) {
        return range(null, new Bound<K>(to, inclusive));
    }

    @Override
    public ConcurrentNavigableMap<K, V> headMap(K to) {
        return headMap(to, false);
    }

    @Override
    public ConcurrentNavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return range(new Bound<K>(from, inclusive), null);
    }

    @Override
    public ConcurrentNavigableMap<K, V> tailMap(K from) {
        return tailMap(from, true);
    }

    @Override
    public ConcurrentNavigableMap<K, V> descendingMap() {
        return new ConcurrentSkipListMap<K, V>(sorted, low, high, !forward);
    }

    @Untracked
    @Override
    public Comparator<? super K> comparator() {
        return forward == UP ? sorted.order : Collections.reverseOrder(sorted.order);
    }

    // Single keys

    @Override
    public V get(Object key) {
        int index = inRange(key) ? sorted.search(key) : -1;
        return index < 0 ? null : sorted.at(index).get();
    }

    @Override
    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    @Override
    public boolean containsValue(Object value) {
        Require.nonNull(value);
        Walk walk = new Walk();
        for (Mapping<K, V> mapping; (mapping = walk.next()) != null; ) {
            if (mapping.hasValue(value)) {
                return true;
            }
        }
        return false;
    }

    private V store(K key, V value, boolean overwrite) {
        checkRange(key);
        Require.nonNull(value);
        int index = sorted.search(key);
        if (index < 0) {
            sorted.insert(~index, key, value);
            return null;
        }
        V old = sorted.at(index).get();
        if (overwrite) {
            sorted.at(index).set(value);
        }
        return old;
    }

    /** A null {@code expected} matches any value, and a null {@code update} removes. Gives what was replaced. */
    private V replaceIf(Object key, Object expected, V update) {
        for (int index; (index = sorted.search(key)) >= 0; ) {
            int seen = sorted.version;
            Mapping<K, V> mapping = sorted.at(index);
            V old = mapping.get();
            if (expected != null && expected != old && !expected.equals(old)) {
                return null;
            }
            if (seen == sorted.version && mapping.value == old) {
                if (update == null) {
                    sorted.remove(index);
                } else {
                    mapping.set(update);
                }
                return old;
            }
        }
        return null;
    }

    @Override
    public V put(K key, V value) {
        return store(key, value, true);
    }

    @Override
    public V putIfAbsent(K key, V value) {
        return store(key, value, false);
    }

    @Override
    public V remove(Object key) {
        return inRange(key) ? replaceIf(key, null, null) : null;
    }

    @Override
    public boolean remove(Object key, Object value) {
        return inRange(key) && value != null && replaceIf(key, value, null) != null;
    }

    @Override
    public V replace(K key, V value) {
        return replaceIf(checkRange(key), null, Require.nonNull(value));
    }

    @Override
    public boolean replace(K key, V expected, V value) {
        return replaceIf(checkRange(key), Require.nonNull(expected), Require.nonNull(value)) != null;
    }

    // The whole map

    /** Goes from key to key. Other threads may run before each. */
    private final class Walk {
        private Mapping<K, V> last;
        private int index;

        /** The version of the mappings for which the index and the range's far end hold. */
        private int version;
        private int limit;

        /** Null at the end, after which it must not be called again. */
        Mapping<K, V> next() {
            Vm.switchPoint();
            if (last != null && version == sorted.version) {
                index = index == limit ? -1 : index + (forward == UP ? 1 : -1);
            } else {
                do {
                    version = sorted.version;
                    limit = forward == UP ? end() - 1 : start();
                    index = nearestIndex(last == null ? null : last.key, false, forward);
                } while (version != sorted.version);
            }
            return last = index < 0 ? null : sorted.at(index);
        }
    }

    /** A view has no count of its own, and Java goes through its keys. A plain run takes the short cut. */
    @Override
    public int size() {
        if (isWhole()) {
            return sorted.counter.sum();
        }
        while (!Vm.isChecking()) {
            int seen = sorted.version;
            int count = end() - start();
            if (seen == sorted.version) {
                return count > 0 ? count : 0;
            }
        }
        int count = 0;
        for (Mapping<K, V> last = null; (last = nearest(last == null ? null : last.key, false, UP)) != null; count++) {
            Vm.switchPoint();
        }
        return count;
    }

    @Override
    public boolean isEmpty() {
        return nearestIndex(null, true, UP) < 0;
    }

    @Override
    @Preemptible("it is not atomic")
    public void clear() {
        if (isWhole()) {
            sorted.clear();
            return;
        }
        Walk walk = new ConcurrentSkipListMap<K, V>(sorted, low, high, UP).new Walk();
        for (Mapping<K, V> mapping; (mapping = walk.next()) != null; ) {
            Vm.switchPoint();
            replaceIf(mapping.key, null, null);
        }
    }

    @Override
    public void forEach(BiConsumer<? super K, ? super V> action) {
        Require.nonNull(action);
        if (!isWhole()) {
            MapParts.<K, V>forEachEntry(this, action::accept);
            return;
        }
        Walk walk = new Walk();
        for (Mapping<K, V> mapping; (mapping = walk.next()) != null; ) {
            action.accept(mapping.key, mapping.get());
        }
    }

    @Untracked
    @Override
    public boolean equals(Object other) {
        try {
            return MapParts.haveSameMappings(this, other);
        } catch (ClassCastException | NullPointerException cannotBeAKey) {
            return false;
        }
    }

    // Neighbours

    private K keyOf(Mapping<K, V> mapping) {
        return mapping == null ? null : mapping.exposeKey();
    }

    /** The key is found in one step and its value read in the next, so a nearer key may have come meanwhile. */
    private Map.Entry<K, V> nearestEntry(Object key, boolean inclusive, boolean direction) {
        for (Mapping<K, V> mapping; (mapping = nearest(key, inclusive, direction)) != null; ) {
            Vm.switchPoint();
            if (!mapping.removed) {
                return new AbstractMap.SimpleImmutableEntry<K, V>(mapping.key, mapping.get());
            }
        }
        return null;
    }

    private K edgeKey(boolean direction) {
        return LinkedElements.orNoSuchElement(keyOf(nearest(null, true, direction)));
    }

    /** In two steps, like {@link #nearestEntry}. */
    private Map.Entry<K, V> pollEdge(boolean direction) {
        for (int index; (index = nearestIndex(null, true, direction)) >= 0; ) {
            int seen = sorted.version;
            Mapping<K, V> mapping = sorted.at(index);
            Vm.switchPoint();
            if (seen != sorted.version && !mapping.removed) {
                index = sorted.search(mapping.exposeKey());
            }
            if (!mapping.removed && index >= 0) {
                V value = mapping.get();
                sorted.remove(index);
                return new AbstractMap.SimpleImmutableEntry<K, V>(mapping.key, value);
            }
        }
        return null;
    }

    @Override
    public K firstKey() {
        return edgeKey(forward);
    }

    @Override
    public Map.Entry<K, V> firstEntry() {
        return nearestEntry(null, true, forward);
    }

    @Override
    public Map.Entry<K, V> pollFirstEntry() {
        return pollEdge(forward);
    }

    @Override
    public K lastKey() {
        return edgeKey(!forward);
    }

    @Override
    public Map.Entry<K, V> lastEntry() {
        return nearestEntry(null, true, !forward);
    }

    @Override
    public Map.Entry<K, V> pollLastEntry() {
        return pollEdge(!forward);
    }

    @Override
    public K lowerKey(K key) {
        return keyOf(nearest(Require.nonNull(key), false, !forward));
    }

    @Override
    public Map.Entry<K, V> lowerEntry(K key) {
        return nearestEntry(Require.nonNull(key), false, !forward);
    }

    @Override
    public K floorKey(K key) {
        return keyOf(nearest(Require.nonNull(key), true, !forward));
    }

    @Override
    public Map.Entry<K, V> floorEntry(K key) {
        return nearestEntry(Require.nonNull(key), true, !forward);
    }

    @Override
    public K ceilingKey(K key) {
        return keyOf(nearest(Require.nonNull(key), true, forward));
    }

    @Override
    public Map.Entry<K, V> ceilingEntry(K key) {
        return nearestEntry(Require.nonNull(key), true, forward);
    }

    @Override
    public K higherKey(K key) {
        return keyOf(nearest(Require.nonNull(key), false, forward));
    }

    @Override
    public Map.Entry<K, V> higherEntry(K key) {
        return nearestEntry(Require.nonNull(key), false, forward);
    }

    // Views

    @Untracked
    @Override
    public NavigableSet<K> keySet() {
        return new ConcurrentSkipListSet<K>(this, false);
    }

    @Untracked
    @Override
    public NavigableSet<K> navigableKeySet() {
        return keySet();
    }

    @Untracked
    @Override
    public NavigableSet<K> descendingKeySet() {
        return descendingMap().keySet();
    }

    final Iterator<K> keyIterator() {
        return new Cursor<K>((key, value) -> key);
    }

    @Untracked
    @Override
    public Collection<V> values() {
        return new MapParts.Values<K, V>(this) {
            @Untracked
            @Override
            public Iterator<V> iterator() {
                return new Cursor<V>((key, value) -> value);
            }

            @Untracked
            @Override
            public Spliterator<V> spliterator() {
                return SortedSpliterators.ofValues(this, isWhole());
            }
        };
    }

    @Untracked
    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        return new MapParts.Entries<K, V>(this) {
            @Untracked
            @Override
            public Iterator<Map.Entry<K, V>> iterator() {
                return new Cursor<Map.Entry<K, V>>(AbstractMap.SimpleImmutableEntry<K, V>::new);
            }

            @Untracked
            @Override
            @Preemptible("it changes nothing")
            public Spliterator<Map.Entry<K, V>> spliterator() {
                return SortedSpliterators.ofEntries(this, isWhole(), comparator());
            }
        };
    }

    /** Holds the next key and its value in advance, so that next keeps the promise of hasNext. */
    private final class Cursor<T> extends Unshared implements Iterator<T> {
        private final Walk walk = new Walk();
        private final BiFunction<K, V, T> part;
        private Mapping<K, V> upcoming;
        private V upcomingValue;
        private K returned;

        Cursor(BiFunction<K, V, T> part) {
            this.part = part;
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

        @Untracked
        @Override
        public T next() {
            noteUser();
            K key = returned = LinkedElements.orNoSuchElement(upcoming).exposeKey();
            V value = upcomingValue;
            advance();
            return part.apply(key, value);
        }

        @Override
        public void remove() {
            K key = returned;
            if (key == null) {
                throw new IllegalStateException();
            }
            returned = null;
            replaceIf(key, null, null);
        }
    }
}
