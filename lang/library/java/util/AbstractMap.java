package java.util;

import java.io.Serializable;

/** A map built on {@code entrySet}. Views are made afresh each time: caching one would be a write. */
public abstract class AbstractMap<K, V> implements Map<K, V> {
    protected AbstractMap() {}

    public abstract Set<Entry<K, V>> entrySet();

    public int size() { return entrySet().size(); }

    public boolean isEmpty() { return size() == 0; }

    public boolean containsKey(Object key) { return advanceToKey(entrySet().iterator(), key) != null; }

    public boolean containsValue(Object value) {
        for (Entry<K, V> entry : entrySet()) {
            if (Objects.equals(value, entry.getValue())) return true;
        }
        return false;
    }

    public V get(Object key) {
        Entry<K, V> entry = advanceToKey(entrySet().iterator(), key);
        return entry == null ? null : entry.getValue();
    }

    public V remove(Object key) {
        Iterator<Entry<K, V>> cursor = entrySet().iterator();
        Entry<K, V> entry = advanceToKey(cursor, key);
        if (entry == null) return null;
        V old = entry.getValue();
        cursor.remove();
        return old;
    }

    private Entry<K, V> advanceToKey(Iterator<Entry<K, V>> cursor, Object key) {
        while (cursor.hasNext()) {
            Entry<K, V> entry = cursor.next();
            if (Objects.equals(key, entry.getKey())) return entry;
        }
        return null;
    }

    public V put(K key, V value) { throw new UnsupportedOperationException(); }

    public void putAll(Map<? extends K, ? extends V> other) {
        for (Entry<K, V> entry : ((Map<K, V>) other).entrySet()) put(entry.getKey(), entry.getValue());
    }

    public void clear() { entrySet().clear(); }

    public Set<K> keySet() { return new MapViews.Keys<K, V>(this); }

    public Collection<V> values() { return new MapViews.Values<K, V>(this); }

    public boolean equals(Object object) {
        if (object == this) return true;
        if (!(object instanceof Map) || ((Map<?, ?>) object).size() != size()) return false;
        try {
            for (Entry<K, V> entry : entrySet()) {
                if (!MapViews.holds((Map<?, ?>) object, entry.getKey(), entry.getValue())) return false;
            }
            return true;
        } catch (ClassCastException | NullPointerException cannotBeAKey) {
            return false;
        }
    }

    public int hashCode() {
        int sum = 0;
        for (Entry<K, V> entry : entrySet()) sum += entry.hashCode();
        return sum;
    }

    public String toString() { return MapViews.text(this, this); }

    protected Object clone() throws CloneNotSupportedException { return super.clone(); }

    /** A key and a value that belong to no map. */
    public static class SimpleEntry<K, V> extends AbstractEntry<K, V> implements Entry<K, V>, Serializable {
        private final K key;
        private V value;

        public SimpleEntry(K key, V value) {
            this.key = key;
            this.value = value;
        }

        public SimpleEntry(Entry<? extends K, ? extends V> entry) { this(entry.getKey(), entry.getValue()); }

        public K getKey() { return key; }

        public V getValue() { return value; }

        public V setValue(V value) {
            V old = this.value;
            this.value = value;
            return old;
        }
    }

    /** A key and a value, both fixed. */
    public static class SimpleImmutableEntry<K, V> extends AbstractEntry<K, V> implements Entry<K, V>, Serializable {
        private final K key;
        private final V value;

        public SimpleImmutableEntry(K key, V value) {
            this.key = key;
            this.value = value;
        }

        public SimpleImmutableEntry(Entry<? extends K, ? extends V> entry) { this(entry.getKey(), entry.getValue()); }

        public K getKey() { return key; }

        public V getValue() { return value; }

        public V setValue(V value) { throw new UnsupportedOperationException(); }
    }
}
