package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import racevm.IteratorSpliterator;

/** A view of a map that refuses every change. */
class UnmodifiableMap<K, V> implements Map<K, V>, Serializable {
    private final Map<K, V> map;

    UnmodifiableMap(Map<K, V> map) {
        this.map = Objects.requireNonNull(map);
    }

    public int size() { return map.size(); }
    public boolean isEmpty() { return map.isEmpty(); }
    public boolean containsKey(Object key) { return map.containsKey(key); }
    public boolean containsValue(Object value) { return map.containsValue(value); }
    public V get(Object key) { return map.get(key); }
    public V getOrDefault(Object key, V fallback) { return map.getOrDefault(key, fallback); }
    public void forEach(BiConsumer<? super K, ? super V> action) { map.forEach(action); }
    public String toString() { return map.toString(); }
    public boolean equals(Object other) { return map.equals(other); }
    public int hashCode() { return map.hashCode(); }

    public V put(K key, V value) { throw new UnsupportedOperationException(); }
    public V putIfAbsent(K key, V value) { throw new UnsupportedOperationException(); }
    public void putAll(Map<? extends K, ? extends V> other) { throw new UnsupportedOperationException(); }
    public V remove(Object key) { throw new UnsupportedOperationException(); }
    public boolean remove(Object key, Object value) { throw new UnsupportedOperationException(); }
    public V replace(K key, V value) { throw new UnsupportedOperationException(); }
    public boolean replace(K key, V expected, V value) { throw new UnsupportedOperationException(); }
    public void clear() { throw new UnsupportedOperationException(); }
    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        throw new UnsupportedOperationException();
    }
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

    public Set<K> keySet() { return new UnmodifiableSet<K>(map.keySet()); }
    public Collection<V> values() { return new UnmodifiableCollection<V>(map.values()); }

    public Set<Entry<K, V>> entrySet() {
        Set<Entry<K, V>> entries = map.entrySet();
        return new UnmodifiableSet<Entry<K, V>>(new AbstractSet<Entry<K, V>>() {
            public int size() { return entries.size(); }

            public boolean contains(Object entry) { return entries.contains(entry); }

            public Spliterator<Entry<K, V>> spliterator() {
                return new IteratorSpliterator<Entry<K, V>>(this, true, entries.spliterator().characteristics(), null);
            }

            public Iterator<Entry<K, V>> iterator() {
                return new MapViews.Projection<Entry<K, V>, Entry<K, V>>(entries.iterator(), entry -> readOnly(entry));
            }
        });
    }

    private Entry<K, V> readOnly(Entry<K, V> entry) {
        return new AbstractEntry<K, V>() {
            public K getKey() { return entry.getKey(); }

            public V getValue() { return entry.getValue(); }

            public V setValue(V value) { throw new UnsupportedOperationException(); }
        };
    }
}
