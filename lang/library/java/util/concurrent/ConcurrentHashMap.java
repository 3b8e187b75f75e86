package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import racevm.Concurrent;
import racevm.Require;
import racevm.Untracked;
import racevm.Vm;
import racevm.Waits;

/**
 * An update of a key is ordered before later retrievals of that key, and of no other.
 *
 * <p>While a function computes a key's value, other writers of that key wait, and readers see the old
 * value. The bulk operations ignore their parallelism threshold and run in the caller.
 */
@Concurrent
public class ConcurrentHashMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V>, Serializable {
    private static final int DEFAULT_LENGTH = 16;

    final HashBins<K, V> bins;

    public ConcurrentHashMap() {
        bins = new HashBins<>(DEFAULT_LENGTH);
    }

    public ConcurrentHashMap(int capacity) {
        this(capacity, 0.75f, 1);
    }

    public ConcurrentHashMap(int capacity, float loadFactor) {
        this(capacity, loadFactor, 1);
    }

    public ConcurrentHashMap(int capacity, float loadFactor, int concurrencyLevel) {
        Require.argument(capacity >= 0 && loadFactor > 0 && concurrencyLevel > 0);
        bins = new HashBins<>((long) (1.0 + (capacity > concurrencyLevel ? capacity : concurrencyLevel) / loadFactor));
    }

    public ConcurrentHashMap(Map<? extends K, ? extends V> other) {
        this();
        putAll(other);
    }

    @Untracked
    public static <K> KeySetView<K, Boolean> newKeySet() {
        return new ConcurrentHashMap<K, Boolean>().keySet(Boolean.TRUE);
    }

    @Untracked
    public static <K> KeySetView<K, Boolean> newKeySet(int capacity) {
        return new ConcurrentHashMap<K, Boolean>(capacity).keySet(Boolean.TRUE);
    }

    // Reading

    private V lookUp(Object key) {
        Mapping<K, V> mapping = bins.find(key, HashBins.hash(key));
        return mapping == null ? null : mapping.get();
    }

    @Override
    public V get(Object key) {
        return lookUp(key);
    }

    @Override
    public V getOrDefault(Object key, V fallback) {
        V value = get(key);
        return value != null ? value : fallback;
    }

    @Override
    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    @Override
    public boolean containsValue(Object value) {
        boolean isValue = Element.isValue(Require.nonNull(value));
        HashBins<K, V>.Walk walk = bins.new Walk();
        for (Mapping<K, V> mapping = walk.next(); mapping != null; mapping = walk.next()) {
            if (mapping.value == value || value.equals(isValue ? mapping.value : mapping.get())) {
                Vm.acquire(mapping);
                return true;
            }
        }
        return false;
    }

    public boolean contains(Object value) {
        return containsValue(value);
    }

    @Override
    public int size() {
        return bins.size;
    }

    public long mappingCount() {
        return bins.size;
    }

    // Writing

    /** Finds the key's mapping at a moment when nobody is computing its value. */
    private Mapping<K, V> findIdle(Object key, int hash) {
        Mapping<K, V> mapping = bins.find(key, hash);
        while (mapping != null && mapping.computer != null) {
            awaitComputation(mapping);
            mapping = bins.find(key, hash);
        }
        return mapping;
    }

    private static void awaitComputation(Mapping<?, ?> mapping) {
        if (mapping.computer == Vm.currentThread()) {
            throw new IllegalStateException("Recursive update");
        }
        Waits.awaitUninterruptibly(mapping);
    }

    private V store(K key, V value, boolean overwrite) {
        if (key == null || value == null) {
            throw new NullPointerException();
        }
        int hash = HashBins.hash(key);
        Mapping<K, V> mapping = findIdle(key, hash);
        if (mapping == null) {
            bins.insert(key, hash, value);
            return null;
        }
        V old = mapping.get();
        if (overwrite) {
            mapping.set(value);
        }
        return old;
    }

    /** A null {@code expected} matches any value, and a null {@code update} removes. Gives what was replaced. */
    final V replaceIf(Object key, Object expected, V update) {
        int hash = HashBins.hash(key);
        for (Mapping<K, V> mapping; (mapping = findIdle(key, hash)) != null; ) {
            V old = mapping.get();
            if (expected != null && expected != old && !expected.equals(old)) {
                return null;
            }
            if (mapping.value == old && mapping.computer == null) {
                settle(mapping, hash, update);
                return old;
            }
        }
        return null;
    }

    private void settle(Mapping<K, V> mapping, int hash, V value) {
        if (value == null) {
            bins.remove(mapping, hash);
            return;
        }
        boolean isNew = mapping.value == null;
        mapping.set(value);
        if (isNew) {
            bins.countInsertion();
        }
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
    public void putAll(Map<? extends K, ? extends V> other) {
        bins.expect(other.size());
        for (Map.Entry<? extends K, ? extends V> entry : other.entrySet()) {
            Vm.switchPoint();
            store(entry.getKey(), entry.getValue(), true);
        }
    }

    @Override
    public V remove(Object key) {
        return replaceIf(key, null, null);
    }

    @Override
    public boolean remove(Object key, Object value) {
        Require.nonNull(key);
        return value != null && replaceIf(key, value, null) != null;
    }

    @Override
    public V replace(K key, V value) {
        return replaceIf(Require.nonNull(key), null, Require.nonNull(value));
    }

    @Override
    public boolean replace(K key, V expected, V value) {
        return replaceIf(Require.nonNull(key), Require.nonNull(expected), Require.nonNull(value)) != null;
    }

    @Override
    public void clear() {
        HashBins<K, V>.Walk walk = bins.new Walk();
        for (Mapping<K, V> mapping = walk.next(); mapping != null; mapping = walk.next()) {
            while (mapping.computer != null) {
                awaitComputation(mapping);
            }
            if (!mapping.removed) {
                bins.remove(mapping, walk.hash());
            }
        }
    }

    // Computing

    /** Reserves the key, which has {@code found} as its idle mapping or has none, while the function runs. */
    private V recompute(K key, int hash, Mapping<K, V> found, Function<V, ? extends V> function) {
        Mapping<K, V> mapping = found != null ? found : bins.insert(key, hash, null);
        mapping.computer = Vm.currentThread();
        V value = mapping.get();
        try {
            value = function.apply(value);
            return value;
        } finally {
            mapping.computer = null;
            settle(mapping, hash, value);
            Vm.wakeAll(mapping);
        }
    }

    @Override
    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Require.nonNull(function);
        int hash = HashBins.hash(Require.nonNull(key));
        return recompute(key, hash, findIdle(key, hash), old -> function.apply(key, old));
    }

    @Override
    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Require.nonNull(function);
        int hash = HashBins.hash(Require.nonNull(key));
        Mapping<K, V> mapping = bins.find(key, hash);
        if (mapping != null && mapping.value == null) {
            mapping = findIdle(key, hash);
        }
        return mapping != null ? mapping.get() : recompute(key, hash, null, none -> function.apply(key));
    }

    @Override
    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Require.nonNull(function);
        int hash = HashBins.hash(Require.nonNull(key));
        Mapping<K, V> mapping = findIdle(key, hash);
        return mapping == null ? null : recompute(key, hash, mapping, old -> function.apply(key, old));
    }

    @Override
    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Require.nonNull(function);
        Require.nonNull(value);
        int hash = HashBins.hash(Require.nonNull(key));
        Mapping<K, V> mapping = findIdle(key, hash);
        if (mapping == null) {
            return bins.insert(key, hash, value).value;
        }
        return recompute(key, hash, mapping, old -> function.apply(old, value));
    }

    // Views

    private <T> HashCursor<K, V, T> cursor(int part) {
        Vm.switchPoint();
        return new HashCursor<K, V, T>(this, part);
    }

    @Untracked
    @Override
    public KeySetView<K, V> keySet() {
        return new KeySetView<K, V>(this, null);
    }

    @Untracked
    public KeySetView<K, V> keySet(V mappedValue) {
        return new KeySetView<K, V>(this, Require.nonNull(mappedValue));
    }

    @Untracked
    @Override
    public Collection<V> values() {
        return new MapParts.Values<K, V>(this) {
            @Untracked
            @Override
            public Iterator<V> iterator() {
                return cursor(HashCursor.VALUES);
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
                return cursor(HashCursor.ENTRIES);
            }

            @Override
            public boolean add(Map.Entry<K, V> entry) {
                return store(entry.getKey(), entry.getValue(), true) == null;
            }
        };
    }

    @Untracked
    public Enumeration<K> keys() {
        return cursor(HashCursor.KEYS);
    }

    @Untracked
    public Enumeration<V> elements() {
        return cursor(HashCursor.VALUES);
    }

    public static class KeySetView<K, V> extends AbstractSet<K> implements Set<K>, Serializable {
        private final ConcurrentHashMap<K, V> map;
        private final V mappedValue;

        KeySetView(ConcurrentHashMap<K, V> map, V mappedValue) {
            this.map = map;
            this.mappedValue = mappedValue;
        }

        @Untracked
        public ConcurrentHashMap<K, V> getMap() {
            return map;
        }

        @Untracked
        public V getMappedValue() {
            return mappedValue;
        }

        @Override
        public boolean add(K key) {
            if (mappedValue == null) {
                throw new UnsupportedOperationException();
            }
            return map.store(key, mappedValue, false) == null;
        }

        @Override
        public boolean remove(Object key) {
            return map.remove(key) != null;
        }

        @Override
        public boolean contains(Object key) {
            return map.containsKey(key);
        }

        @Override
        public int size() {
            return map.size();
        }

        @Override
        public void clear() {
            map.clear();
        }

        @Untracked
        @Override
        public Iterator<K> iterator() {
            return map.cursor(HashCursor.KEYS);
        }
    }

    // Bulk operations

    /** The first result that is not null. */
    public <U> U search(long threshold, BiFunction<? super K, ? super V, ? extends U> function) {
        Require.nonNull(function);
        HashBins<K, V>.Walk walk = bins.new Walk();
        for (Mapping<K, V> mapping = walk.next(); mapping != null; mapping = walk.next()) {
            U result = function.apply(mapping.key, mapping.get());
            if (result != null) {
                return result;
            }
            Vm.switchPoint();
        }
        return null;
    }

    public <U> U searchKeys(long threshold, Function<? super K, ? extends U> function) {
        Require.nonNull(function);
        return this.<U>search(threshold, (key, value) -> function.apply(key));
    }

    public <U> U searchEntries(long threshold, Function<Map.Entry<K, V>, ? extends U> function) {
        Require.nonNull(function);
        return this.<U>search(threshold, (key, value) -> function.apply(Map.entry(key, value)));
    }

    public <U> U searchValues(long threshold, Function<? super V, ? extends U> function) {
        Require.nonNull(function);
        return this.<U>search(threshold, (key, value) -> function.apply(value));
    }

    @Override
    public void forEach(BiConsumer<? super K, ? super V> action) {
        Require.nonNull(action);
        this.<Object>search(0, (key, value) -> {
            action.accept(key, value);
            return null;
        });
    }

    public void forEach(long threshold, BiConsumer<? super K, ? super V> action) {
        forEach(action);
    }

    public <U> void forEach(
            long threshold, BiFunction<? super K, ? super V, ? extends U> transformer, Consumer<? super U> action) {
        Require.nonNull(transformer);
        Require.nonNull(action);
        forEach((key, value) -> {
            U result = transformer.apply(key, value);
            if (result != null) {
                action.accept(result);
            }
        });
    }

    public void forEachKey(long threshold, Consumer<? super K> action) {
        keySet().forEach(action);
    }

    public void forEachValue(long threshold, Consumer<? super V> action) {
        values().forEach(action);
    }

    public void forEachEntry(long threshold, Consumer<? super Map.Entry<K, V>> action) {
        entrySet().forEach(action);
    }

    public <U> U reduce(
            long threshold,
            BiFunction<? super K, ? super V, ? extends U> transformer,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        Require.nonNull(transformer);
        Require.nonNull(reducer);
        U total = null;
        for (Map.Entry<K, V> entry : entrySet()) {
            U part = transformer.apply(entry.getKey(), entry.getValue());
            if (part != null) {
                total = total == null ? part : reducer.apply(total, part);
            }
        }
        return total;
    }

    public K reduceKeys(long threshold, BiFunction<? super K, ? super K, ? extends K> reducer) {
        return this.<K>reduce(threshold, (key, value) -> key, reducer);
    }

    public <U> U reduceKeys(
            long threshold,
            Function<? super K, ? extends U> transformer,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        Require.nonNull(transformer);
        return this.<U>reduce(threshold, (key, value) -> transformer.apply(key), reducer);
    }

    public V reduceValues(long threshold, BiFunction<? super V, ? super V, ? extends V> reducer) {
        return this.<V>reduce(threshold, (key, value) -> value, reducer);
    }

    public <U> U reduceValues(
            long threshold,
            Function<? super V, ? extends U> transformer,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        Require.nonNull(transformer);
        return this.<U>reduce(threshold, (key, value) -> transformer.apply(value), reducer);
    }

    public Map.Entry<K, V> reduceEntries(
            long threshold, BiFunction<Map.Entry<K, V>, Map.Entry<K, V>, ? extends Map.Entry<K, V>> reducer) {
        return this.<Map.Entry<K, V>>reduce(threshold, (key, value) -> Map.entry(key, value), reducer);
    }

    public <U> U reduceEntries(
            long threshold,
            Function<Map.Entry<K, V>, ? extends U> transformer,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        Require.nonNull(transformer);
        return this.<U>reduce(threshold, (key, value) -> transformer.apply(Map.entry(key, value)), reducer);
    }

    public int reduceValuesToInt(
            long threshold, ToIntFunction<? super V> transformer, int total, IntBinaryOperator reducer) {
        Require.nonNull(transformer);
        Require.nonNull(reducer);
        for (V value : values()) {
            total = reducer.applyAsInt(total, transformer.applyAsInt(value));
        }
        return total;
    }

    public long reduceValuesToLong(
            long threshold, ToLongFunction<? super V> transformer, long total, LongBinaryOperator reducer) {
        Require.nonNull(transformer);
        Require.nonNull(reducer);
        for (V value : values()) {
            total = reducer.applyAsLong(total, transformer.applyAsLong(value));
        }
        return total;
    }

    public double reduceValuesToDouble(
            long threshold, ToDoubleFunction<? super V> transformer, double total, DoubleBinaryOperator reducer) {
        Require.nonNull(transformer);
        Require.nonNull(reducer);
        for (V value : values()) {
            total = reducer.applyAsDouble(total, transformer.applyAsDouble(value));
        }
        return total;
    }
}
