package org.assertj.core.api;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Assertions about a map. */
public class MapAssert<K, V> extends AbstractAssert<MapAssert<K, V>, Map<K, V>> {
    public MapAssert(Map<K, V> actual) {
        super(actual);
    }

    public void isEmpty() { check(value().isEmpty(), "to be empty"); }
    public MapAssert<K, V> isNotEmpty() { return check(!value().isEmpty(), "not to be empty"); }
    public MapAssert<K, V> hasSize(int size) { return check(value().size() == size, "to have the size", size); }
    public MapAssert<K, V> containsKey(K key) { return check(value().containsKey(key), "to contain the key", key); }

    public MapAssert<K, V> doesNotContainKey(K key) {
        return check(!value().containsKey(key), "not to have the key", key);
    }

    public MapAssert<K, V> containsValue(V value) {
        return check(value().containsValue(value), "to have the value", value);
    }

    public MapAssert<K, V> hasSizeGreaterThan(int size) {
        return check(value().size() > size, "to have a size greater than", size);
    }

    public MapAssert<K, V> hasSizeLessThanOrEqualTo(int size) {
        return check(value().size() <= size, "to have a size of at most", size);
    }

    public MapAssert<K, V> containsKeys(K... keys) {
        for (K key : keys) {
            containsKey(key);
        }
        return this;
    }

    public MapAssert<K, V> containsOnlyKeys(K... keys) {
        about(new ListAssert<K>(value().keySet())).containsOnly(keys);
        return this;
    }

    public MapAssert<K, V> containsEntry(K key, V value) {
        boolean holds = value().containsKey(key) && Objects.deepEquals(actual.get(key), value);
        return holds ? this : check(false, "to contain the entry:\n  " + shown(key) + "=" + shown(value));
    }

    public MapAssert<K, V> contains(Map.Entry<? extends K, ? extends V>... entries) {
        for (Map.Entry<? extends K, ? extends V> entry : entries) {
            containsEntry(entry.getKey(), entry.getValue());
        }
        return this;
    }

    public MapAssert<K, V> containsOnly(Map.Entry<? extends K, ? extends V>... entries) {
        return contains(entries).hasSize(entries.length);
    }

    public MapAssert<K, V> containsAllEntriesOf(Map<? extends K, ? extends V> other) {
        other.forEach((key, value) -> containsEntry(key, value));
        return this;
    }

    public MapAssert<K, V> containsExactlyInAnyOrderEntriesOf(Map<? extends K, ? extends V> other) {
        return containsAllEntriesOf(other).hasSize(other.size());
    }

    public MapAssert<K, V> doesNotContainKeys(K... keys) {
        Arrays.asList(keys).forEach(this::doesNotContainKey);
        return this;
    }

    public MapAssert<K, V> containsValues(V... values) {
        Arrays.asList(values).forEach(this::containsValue);
        return this;
    }

    public MapAssert<K, V> doesNotContainValue(V value) {
        return check(!value().containsValue(value), "not to have the value", value);
    }

    public MapAssert<K, V> containsExactly(Map.Entry<? extends K, ? extends V>... entries) {
        about(new ListAssert<Object>(value().entrySet())).containsExactlyElementsOf(Arrays.asList(entries));
        return this;
    }

    public MapAssert<K, V> containsExactlyEntriesOf(Map<? extends K, ? extends V> other) {
        about(new ListAssert<Object>(value().entrySet())).containsExactlyElementsOf(other.entrySet());
        return this;
    }

    public MapAssert<K, V> hasEntrySatisfying(K key, Consumer<? super V> requirement) {
        requirement.accept(containsKey(key).actual.get(key));
        return this;
    }

    public MapAssert<K, V> allSatisfy(BiConsumer<? super K, ? super V> requirement) {
        value().forEach(requirement);
        return this;
    }
}
