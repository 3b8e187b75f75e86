package java.util;

import java.io.Serializable;
import racevm.Vm;

/** A map that tells keys apart by identity, not by {@code equals}. */
public class IdentityHashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Serializable, Cloneable {
    private Table<V> table = new Table<V>();

    /** Nested, so that a race in the table is named after this map. */
    private static final class Table<V> extends HashMap<Identity, V> {}

    private static final class Identity {
        final Object object;

        Identity(Object object) { this.object = object; }

        public boolean equals(Object other) { return ((Identity) other).object == object; }

        public int hashCode() { return System.identityHashCode(object); }
    }

    public IdentityHashMap() {}

    public IdentityHashMap(int expectedSize) {
        if (expectedSize < 0) throw new IllegalArgumentException("expectedMaxSize is negative: " + expectedSize);
    }

    public IdentityHashMap(Map<? extends K, ? extends V> source) { putAll(source); }

    public int size() { return table.size(); }

    public boolean containsKey(Object key) { return table.containsKey(new Identity(key)); }

    public boolean containsValue(Object value) {
        for (V held : table.values()) {
            if (held == value) return true;
        }
        return false;
    }

    public V get(Object key) { return table.get(new Identity(key)); }

    public V put(K key, V value) { return table.put(new Identity(key), value); }

    public V remove(Object key) { return table.remove(new Identity(key)); }

    public void clear() { table.clear(); }

    public boolean equals(Object object) {
        return object instanceof Map<?, ?> other && entrySet().equals(other.entrySet());
    }

    public int hashCode() { return entrySet().hashCode(); }

    public Object clone() {
        IdentityHashMap<K, V> copy = (IdentityHashMap<K, V>) Vm.copy(this);
        copy.table = (Table<V>) table.clone();
        return copy;
    }

    public Set<Entry<K, V>> entrySet() {
        return new MapViews.Entries<K, V>(this) {
            public Iterator<Entry<K, V>> iterator() {
                return new MapViews.Projection<Entry<Identity, V>, Entry<K, V>>(
                        table.entrySet().iterator(), stored -> new Mapping(stored));
            }

            public boolean contains(Object object) {
                return object instanceof Entry<?, ?> entry
                        && containsKey(entry.getKey())
                        && get(entry.getKey()) == entry.getValue();
            }
        };
    }

    private final class Mapping extends AbstractEntry<K, V> {
        private final Entry<Identity, V> stored;

        Mapping(Entry<Identity, V> stored) { this.stored = stored; }

        public K getKey() { return (K) stored.getKey().object; }

        public V getValue() { return stored.getValue(); }

        public V setValue(V value) { return stored.setValue(value); }

        public boolean equals(Object object) {
            return object instanceof Entry<?, ?> other && getKey() == other.getKey() && getValue() == other.getValue();
        }

        public int hashCode() { return System.identityHashCode(getKey()) ^ System.identityHashCode(getValue()); }
    }
}
