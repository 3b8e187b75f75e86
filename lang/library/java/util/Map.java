package java.util;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import racevm.Mark;

/** Associates keys with values. */
@Mark.Container
public interface Map<K, V> {
    @Mark.LooksAtSize int size();
    @Mark.LooksAtSize boolean isEmpty();
    @Mark.LooksAtKey boolean containsKey(Object key);
    boolean containsValue(Object value);
    @Mark.LooksAtKey V get(Object key);

    @Mark.SetsKey V put(K key, V value);
    void putAll(Map<? extends K, ? extends V> other);
    @Mark.Removes V remove(Object key);
    void clear();

    Set<K> keySet();
    Collection<V> values();
    Set<Map.Entry<K, V>> entrySet();

    boolean equals(Object other);
    int hashCode();

    /** One key with its value. */
    interface Entry<K, V> {
        K getKey();
        V getValue();
        V setValue(V value);

        boolean equals(Object other);
        int hashCode();

        static <K extends Comparable<? super K>, V> Comparator<Map.Entry<K, V>> comparingByKey() {
            return (a, b) -> a.getKey().compareTo(b.getKey());
        }

        static <K, V extends Comparable<? super V>> Comparator<Map.Entry<K, V>> comparingByValue() {
            return (a, b) -> a.getValue().compareTo(b.getValue());
        }

        static <K, V> Comparator<Map.Entry<K, V>> comparingByKey(Comparator<? super K> order) {
            Objects.requireNonNull(order);
            return (a, b) -> order.compare(a.getKey(), b.getKey());
        }

        static <K, V> Comparator<Map.Entry<K, V>> comparingByValue(Comparator<? super V> order) {
            Objects.requireNonNull(order);
            return (a, b) -> order.compare(a.getValue(), b.getValue());
        }

        static <K, V> Map.Entry<K, V> copyOf(Map.Entry<? extends K, ? extends V> entry) {
            return Map.<K, V>entry(entry.getKey(), entry.getValue());
        }
    }

    @Mark.LooksAtKey default V getOrDefault(Object key, V fallback) {
        V value = get(key);
        return value == null && !containsKey(key) ? fallback : value;
    }

    default void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        for (Map.Entry<K, V> entry : entrySet()) action.accept(entry.getKey(), entry.getValue());
    }

    default void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        for (Map.Entry<K, V> entry : entrySet()) entry.setValue(function.apply(entry.getKey(), entry.getValue()));
    }

    @Mark.UpdatesKey default V putIfAbsent(K key, V value) {
        V old = get(key);
        return old != null ? old : put(key, value);
    }

    @Mark.UpdatesKey default boolean remove(Object key, Object value) {
        boolean matches = MapViews.holds(this, key, value);
        if (matches) remove(key);
        return matches;
    }

    @Mark.UpdatesKey default boolean replace(K key, V expected, V value) {
        boolean matches = MapViews.holds(this, key, expected);
        if (matches) put(key, value);
        return matches;
    }

    @Mark.UpdatesKey default V replace(K key, V value) { return containsKey(key) ? put(key, value) : null; }

    @Mark.UpdatesKey default V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        V value = get(key);
        if (value != null) return value;
        value = function.apply(key);
        if (value != null) put(key, value);
        return value;
    }

    @Mark.UpdatesKey default V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        V old = get(key);
        return old == null ? null : MapViews.<K, V>putOrRemove(this, key, function.apply(key, old));
    }

    @Mark.UpdatesKey default V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        return MapViews.<K, V>putOrRemove(this, key, function.apply(key, get(key)));
    }

    @Mark.UpdatesKey default V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        Objects.requireNonNull(value);
        V old = get(key);
        return MapViews.<K, V>putOrRemove(this, key, old == null ? value : function.apply(old, value));
    }

    static <K, V> Map<K, V> of() { return new ImmutableMap<K, V>(); }

    static <K, V> Map<K, V> of(K k1, V v1) { return new ImmutableMap<K, V>(k1, v1); }

    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2) { return new ImmutableMap<K, V>(k1, v1, k2, v2); }

    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3) {
        return new ImmutableMap<K, V>(k1, v1, k2, v2, k3, v3);
    }

    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
        return new ImmutableMap<K, V>(k1, v1, k2, v2, k3, v3, k4, v4);
    }

    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
        return new ImmutableMap<K, V>(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5);
    }

    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6) {
        return new ImmutableMap<K, V>(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6);
    }

    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6, K k7, V v7) {
        return new ImmutableMap<K, V>(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6, k7, v7);
    }

    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5,
            K k6, V v6, K k7, V v7, K k8, V v8) {
        return new ImmutableMap<K, V>(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6, k7, v7, k8, v8);
    }

    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5,
            K k6, V v6, K k7, V v7, K k8, V v8, K k9, V v9) {
        return new ImmutableMap<K, V>(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6, k7, v7, k8, v8, k9, v9);
    }

    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5,
            K k6, V v6, K k7, V v7, K k8, V v8, K k9, V v9, K k10, V v10) {
        return new ImmutableMap<K, V>(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6, k7, v7, k8, v8, k9, v9, k10, v10);
    }

    @SafeVarargs
    static <K, V> Map<K, V> ofEntries(Entry<? extends K, ? extends V>... entries) {
        Object[] pairs = new Object[2 * entries.length];
        for (int i = 0; i < entries.length; i++) {
            pairs[2 * i] = entries[i].getKey();
            pairs[2 * i + 1] = entries[i].getValue();
        }
        return new ImmutableMap<K, V>(pairs);
    }

    static <K, V> Entry<K, V> entry(K key, V value) {
        Objects.requireNonNull(key);
        Objects.requireNonNull(value);
        return new AbstractEntry<K, V>() {
            public K getKey() { return key; }

            public V getValue() { return value; }

            public V setValue(V replacement) { throw new UnsupportedOperationException("not supported"); }
        };
    }

    static <K, V> Map<K, V> copyOf(Map<? extends K, ? extends V> map) {
        if (map instanceof ImmutableMap) return (Map<K, V>) map;
        Entry<K, V>[] entries = map.entrySet().toArray(new Entry[0]);
        return Map.<K, V>ofEntries(entries);
    }
}
