package java.util.concurrent;

import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The default methods retry until one of the four atomic operations succeeds. */
public interface ConcurrentMap<K, V> extends Map<K, V> {
    V putIfAbsent(K key, V value);

    boolean remove(Object key, Object value);

    boolean replace(K key, V expected, V value);

    V replace(K key, V value);

    @Override
    default V getOrDefault(Object key, V fallback) {
        V value = get(key);
        return value != null ? value : fallback;
    }

    @Override
    default void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        forEach((key, seen) -> {
            V old = seen;
            while (old != null && !replace(key, old, function.apply(key, old))) {
                old = get(key);
            }
        });
    }

    @Override
    default V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        V old = get(key);
        V value = old != null ? null : function.apply(key);
        if (value != null) {
            old = putIfAbsent(key, value);
        }
        return old != null ? old : value;
    }

    @Override
    default V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        return compute(key, (same, old) -> old == null ? null : function.apply(key, old));
    }

    @Override
    default V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        Objects.requireNonNull(value);
        return compute(key, (same, old) -> old == null ? value : function.apply(old, value));
    }

    @Override
    default V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        while (true) {
            V old = get(key);
            V value = function.apply(key, old);
            boolean stored;
            if (old == null) {
                stored = value == null || putIfAbsent(key, value) == null;
            } else {
                stored = value == null ? remove(key, old) : replace(key, old, value);
            }
            if (stored) {
                return value;
            }
        }
    }
}
