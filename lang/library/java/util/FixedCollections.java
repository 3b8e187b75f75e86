package java.util;

import java.io.Serializable;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The empty and single-element collections, and repeated lists. Unlike unmodifiable views they refuse
 * only what would really change them: clearing or sorting an empty list is allowed.
 */
final class FixedCollections {
    private FixedCollections() {}

    static class Copies<E> extends AbstractList<E> implements RandomAccess, Serializable {
        private final int count;
        private final E item;

        Copies(int count, E item) {
            this.count = count;
            this.item = item;
        }

        public int size() { return count; }

        public E get(int index) {
            if (index < 0 || index >= count) throw Ranges.outside(index, count);
            return item;
        }

        public void sort(Comparator<? super E> order) {
            if (count > 1) throw new UnsupportedOperationException();
        }
    }

    static final class EmptyList<E> extends Copies<E> {
        EmptyList() { super(0, null); }

        public E get(int index) { throw new IndexOutOfBoundsException("Index: " + index); }
    }

    /** A set of one element or none. */
    static final class TinySet<E> extends AbstractSet<E> implements Serializable {
        private final List<E> items;

        TinySet(int count, E item) { items = new Copies<E>(count, item); }

        public int size() { return items.size(); }

        public Iterator<E> iterator() { return items.iterator(); }
    }

    /** A map of one entry or, given null, none. */
    static final class TinyMap<K, V> extends AbstractMap<K, V> implements Serializable {
        private final Entry<K, V> entry;

        TinyMap(Entry<K, V> entry) { this.entry = entry; }

        public Set<Entry<K, V>> entrySet() { return new TinySet<Entry<K, V>>(entry == null ? 0 : 1, entry); }

        public V putIfAbsent(K key, V value) { throw new UnsupportedOperationException(); }

        public boolean remove(Object key, Object value) { throw new UnsupportedOperationException(); }

        public V replace(K key, V value) { throw new UnsupportedOperationException(); }

        public boolean replace(K key, V expected, V value) { throw new UnsupportedOperationException(); }

        public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
            throw new UnsupportedOperationException();
        }

        public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
            throw new UnsupportedOperationException();
        }

        public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
            throw new UnsupportedOperationException();
        }

        public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
            throw new UnsupportedOperationException();
        }
    }
}
