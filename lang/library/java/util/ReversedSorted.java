package java.util;

import java.util.function.Function;
import racevm.Vm;

/** The reverse of a sorted set or map that is not navigable, and so can step back only by cutting off its tail. */
final class ReversedSorted {
    private ReversedSorted() {}

    private static <T> T noRanges() {
        Vm.unsupported("a range of the reverse of a sorted collection that is not navigable");
        return null;
    }

    private static final class Cursor<K> implements Iterator<K> {
        private final Collection<K> keys;
        private final Function<K, Optional<K>> before;
        private Optional<K> upcoming;
        private K current;

        Cursor(Collection<K> keys, Optional<K> last, Function<K, Optional<K>> before) {
            this.keys = keys;
            this.before = before;
            upcoming = last;
        }

        public boolean hasNext() { return upcoming.isPresent(); }

        public K next() {
            current = upcoming.get();
            upcoming = before.apply(current);
            return current;
        }

        public void remove() {
            if (current == null) throw new IllegalStateException();
            keys.remove(current);
            current = null;
        }
    }

    static final class OfSet<E> extends AbstractSet<E> implements SortedSet<E> {
        private final SortedSet<E> set;

        OfSet(SortedSet<E> set) { this.set = set; }

        private Optional<E> lastOf(SortedSet<E> part) {
            return part.isEmpty() ? Optional.empty() : Optional.of(part.last());
        }

        public Iterator<E> iterator() { return new Cursor<E>(set, lastOf(set), item -> lastOf(set.headSet(item))); }

        public SortedSet<E> reversed() { return set; }
        public int size() { return set.size(); }
        public boolean contains(Object item) { return set.contains(item); }
        public boolean add(E item) { return set.add(item); }
        public boolean remove(Object item) { return set.remove(item); }
        public Comparator<? super E> comparator() { return Collections.reverseOrder(set.comparator()); }
        public E first() { return set.last(); }
        public E last() { return set.first(); }
        public SortedSet<E> subSet(E from, E to) { return noRanges(); }
        public SortedSet<E> headSet(E to) { return noRanges(); }
        public SortedSet<E> tailSet(E from) { return noRanges(); }
    }

    static final class OfMap<K, V> extends AbstractMap<K, V> implements SortedMap<K, V> {
        private final SortedMap<K, V> map;

        OfMap(SortedMap<K, V> map) { this.map = map; }

        private Optional<K> lastOf(SortedMap<K, V> part) {
            return part.isEmpty() ? Optional.empty() : Optional.of(part.lastKey());
        }

        public Set<Entry<K, V>> entrySet() {
            return new MapViews.Entries<K, V>(map) {
                public Iterator<Entry<K, V>> iterator() {
                    return new MapViews.Projection<K, Entry<K, V>>(
                            new Cursor<K>(map.keySet(), lastOf(map), key -> lastOf(map.headMap(key))),
                            key -> map.tailMap(key).entrySet().iterator().next());
                }
            };
        }

        public SortedMap<K, V> reversed() { return map; }
        public boolean containsKey(Object key) { return map.containsKey(key); }
        public V get(Object key) { return map.get(key); }
        public V put(K key, V value) { return map.put(key, value); }
        public V remove(Object key) { return map.remove(key); }
        public Comparator<? super K> comparator() { return Collections.reverseOrder(map.comparator()); }
        public K firstKey() { return map.lastKey(); }
        public K lastKey() { return map.firstKey(); }
        public SortedMap<K, V> subMap(K from, K to) { return noRanges(); }
        public SortedMap<K, V> headMap(K to) { return noRanges(); }
        public SortedMap<K, V> tailMap(K from) { return noRanges(); }
    }
}
