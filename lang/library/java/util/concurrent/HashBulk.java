package java.util.concurrent;

import java.util.AbstractMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.*;
import racevm.Untracked;
import racevm.Vm;

/**
 * The operations of ConcurrentHashMap that go through all of it. As in Java, one that takes a threshold
 * splits the table among fork/join tasks if the map has at least that many mappings.
 */
abstract class HashBulk<K, V> extends AbstractMap<K, V> {
    final HashBins<K, V> bins;

    HashBulk(long minimumLength) {
        bins = new HashBins<>(minimumLength);
    }

    /** One traversal. It transforms each mapping, drops nulls and reduces the rest. */
    private static final class Fold<K, V, U> {
        final BiFunction<? super K, ? super V, ? extends U> transformer;
        final BiFunction<? super U, ? super U, ? extends U> reducer;
        final U basis;

        /** Null unless the first result ends the traversal. */
        final Found found;

        Fold(
                BiFunction<? super K, ? super V, ? extends U> transformer,
                U basis,
                BiFunction<? super U, ? super U, ? extends U> reducer,
                Found found) {
            this.transformer = Objects.requireNonNull(transformer);
            this.reducer = Objects.requireNonNull(reducer);
            this.basis = basis;
            this.found = found;
        }

        U combine(U left, U right) {
            return left == null ? right : right == null ? left : reducer.apply(left, right);
        }

        U inCaller(HashBins<K, V>.Walk walk) {
            U total = basis;
            for (Mapping<K, V> mapping; (found == null || !found.isSet()) && (mapping = walk.next()) != null; ) {
                total = combine(total, transformer.apply(mapping.key, mapping.get()));
                if (found != null && total != null) {
                    return found.claim() ? total : null;
                }
            }
            return total;
        }

        U inTasks(HashBins<K, V>.Walk walk, int tasks) {
            HashBins<K, V>.Walk upper = tasks > 0 ? walk.split() : null;
            if (upper == null) {
                return inCaller(walk);
            }
            RecursiveTask<U> right = new RecursiveTask<U>() {
                @Override
                protected U compute() {
                    return inTasks(upper, tasks / 2);
                }
            };
            right.fork();
            U result = combine(inTasks(walk, tasks / 2), right.join());
            if (found != null && result != null) {
                Vm.simplified("parallel-search", "a parallel search of a map may return before its tasks end");
            }
            return result;
        }
    }

    /** Tells the tasks of a search that one of them has a result. It orders nothing. */
    @Untracked
    private static final class Found {
        private boolean isSet;

        boolean isSet() {
            return isSet;
        }

        boolean claim() {
            Vm.switchPoint();
            return !isSet && (isSet = true);
        }
    }

    private <U> U run(long threshold, Fold<K, V, U> fold) {
        int size = threshold == Long.MAX_VALUE ? 0 : bins.counter.sum();
        if (size <= 1 || size < threshold) {
            return fold.inCaller(bins.new Walk());
        }
        int most = 4 * ForkJoinPool.getCommonPoolParallelism();
        return fold.inTasks(bins.new Walk(), threshold <= 0 ? most : (int) Math.min(size / threshold, most));
    }

    private <U> BiFunction<K, V, U> ofKey(Function<? super K, ? extends U> function) {
        Objects.requireNonNull(function);
        return (key, value) -> function.apply(key);
    }

    private <U> BiFunction<K, V, U> ofValue(Function<? super V, ? extends U> function) {
        Objects.requireNonNull(function);
        return (key, value) -> function.apply(value);
    }

    private <U> BiFunction<K, V, U> ofEntry(Function<? super Map.Entry<K, V>, ? extends U> function) {
        Objects.requireNonNull(function);
        return (key, value) -> function.apply(Map.entry(key, value));
    }

    // Visiting

    @Override
    public void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        HashBins<K, V>.Walk walk = bins.new Walk();
        for (Mapping<K, V> mapping; (mapping = walk.next()) != null; ) {
            action.accept(mapping.key, mapping.get());
        }
    }

    public void forEach(long threshold, BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        BiFunction<K, V, Object> visit = (key, value) -> {
            action.accept(key, value);
            return null;
        };
        this.<Object>reduce(threshold, visit, (left, right) -> null);
    }

    public <U> void forEach(
            long threshold, BiFunction<? super K, ? super V, ? extends U> transformer, Consumer<? super U> action) {
        Objects.requireNonNull(transformer);
        Objects.requireNonNull(action);
        forEach(threshold, (key, value) -> {
            U result = transformer.apply(key, value);
            if (result != null) {
                action.accept(result);
            }
        });
    }

    public void forEachKey(long threshold, Consumer<? super K> action) {
        this.<K>forEach(threshold, (key, value) -> key, action);
    }

    public <U> void forEachKey(
            long threshold, Function<? super K, ? extends U> transformer, Consumer<? super U> action) {
        this.<U>forEach(threshold, this.<U>ofKey(transformer), action);
    }

    public void forEachValue(long threshold, Consumer<? super V> action) {
        this.<V>forEach(threshold, (key, value) -> value, action);
    }

    public <U> void forEachValue(
            long threshold, Function<? super V, ? extends U> transformer, Consumer<? super U> action) {
        this.<U>forEach(threshold, this.<U>ofValue(transformer), action);
    }

    public void forEachEntry(long threshold, Consumer<? super Map.Entry<K, V>> action) {
        this.<Map.Entry<K, V>>forEach(threshold, (key, value) -> Map.entry(key, value), action);
    }

    public <U> void forEachEntry(
            long threshold, Function<Map.Entry<K, V>, ? extends U> transformer, Consumer<? super U> action) {
        this.<U>forEach(threshold, this.<U>ofEntry(transformer), action);
    }

    // Searching

    public <U> U search(long threshold, BiFunction<? super K, ? super V, ? extends U> function) {
        return run(threshold, new Fold<K, V, U>(function, null, (left, right) -> left, new Found()));
    }

    public <U> U searchKeys(long threshold, Function<? super K, ? extends U> function) {
        return this.<U>search(threshold, this.<U>ofKey(function));
    }

    public <U> U searchValues(long threshold, Function<? super V, ? extends U> function) {
        return this.<U>search(threshold, this.<U>ofValue(function));
    }

    public <U> U searchEntries(long threshold, Function<Map.Entry<K, V>, ? extends U> function) {
        return this.<U>search(threshold, this.<U>ofEntry(function));
    }

    // Reducing

    public <U> U reduce(
            long threshold,
            BiFunction<? super K, ? super V, ? extends U> transformer,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return run(threshold, new Fold<K, V, U>(transformer, null, reducer, null));
    }

    public K reduceKeys(long threshold, BiFunction<? super K, ? super K, ? extends K> reducer) {
        return this.<K>reduce(threshold, (key, value) -> key, reducer);
    }

    public <U> U reduceKeys(
            long threshold,
            Function<? super K, ? extends U> transformer,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return this.<U>reduce(threshold, this.<U>ofKey(transformer), reducer);
    }

    public V reduceValues(long threshold, BiFunction<? super V, ? super V, ? extends V> reducer) {
        return this.<V>reduce(threshold, (key, value) -> value, reducer);
    }

    public <U> U reduceValues(
            long threshold,
            Function<? super V, ? extends U> transformer,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return this.<U>reduce(threshold, this.<U>ofValue(transformer), reducer);
    }

    public Map.Entry<K, V> reduceEntries(
            long threshold, BiFunction<Map.Entry<K, V>, Map.Entry<K, V>, ? extends Map.Entry<K, V>> reducer) {
        return this.<Map.Entry<K, V>>reduce(threshold, (key, value) -> Map.entry(key, value), reducer);
    }

    public <U> U reduceEntries(
            long threshold,
            Function<Map.Entry<K, V>, ? extends U> transformer,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return this.<U>reduce(threshold, this.<U>ofEntry(transformer), reducer);
    }

    // Reducing to int

    public int reduceToInt(
            long threshold, ToIntBiFunction<? super K, ? super V> transformer, int basis, IntBinaryOperator reducer) {
        return run(threshold, new Fold<K, V, Integer>(transformer::applyAsInt, basis, reducer::applyAsInt, null));
    }

    public int reduceKeysToInt(
            long threshold, ToIntFunction<? super K> transformer, int basis, IntBinaryOperator reducer) {
        return reduceToInt(threshold, this.<Integer>ofKey(transformer::applyAsInt)::apply, basis, reducer);
    }

    public int reduceValuesToInt(
            long threshold, ToIntFunction<? super V> transformer, int basis, IntBinaryOperator reducer) {
        return reduceToInt(threshold, this.<Integer>ofValue(transformer::applyAsInt)::apply, basis, reducer);
    }

    public int reduceEntriesToInt(
            long threshold, ToIntFunction<Map.Entry<K, V>> transformer, int basis, IntBinaryOperator reducer) {
        return reduceToInt(threshold, this.<Integer>ofEntry(transformer::applyAsInt)::apply, basis, reducer);
    }

    // Reducing to long

    public long reduceToLong(
            long threshold,
            ToLongBiFunction<? super K, ? super V> transformer,
            long basis,
            LongBinaryOperator reducer) {
        return run(threshold, new Fold<K, V, Long>(transformer::applyAsLong, basis, reducer::applyAsLong, null));
    }

    public long reduceKeysToLong(
            long threshold, ToLongFunction<? super K> transformer, long basis, LongBinaryOperator reducer) {
        return reduceToLong(threshold, this.<Long>ofKey(transformer::applyAsLong)::apply, basis, reducer);
    }

    public long reduceValuesToLong(
            long threshold, ToLongFunction<? super V> transformer, long basis, LongBinaryOperator reducer) {
        return reduceToLong(threshold, this.<Long>ofValue(transformer::applyAsLong)::apply, basis, reducer);
    }

    public long reduceEntriesToLong(
            long threshold, ToLongFunction<Map.Entry<K, V>> transformer, long basis, LongBinaryOperator reducer) {
        return reduceToLong(threshold, this.<Long>ofEntry(transformer::applyAsLong)::apply, basis, reducer);
    }

    // Reducing to double

    public double reduceToDouble(
            long threshold,
            ToDoubleBiFunction<? super K, ? super V> transformer,
            double basis,
            DoubleBinaryOperator reducer) {
        return run(threshold, new Fold<K, V, Double>(transformer::applyAsDouble, basis, reducer::applyAsDouble, null));
    }

    public double reduceKeysToDouble(
            long threshold, ToDoubleFunction<? super K> transformer, double basis, DoubleBinaryOperator reducer) {
        return reduceToDouble(threshold, this.<Double>ofKey(transformer::applyAsDouble)::apply, basis, reducer);
    }

    public double reduceValuesToDouble(
            long threshold, ToDoubleFunction<? super V> transformer, double basis, DoubleBinaryOperator reducer) {
        return reduceToDouble(threshold, this.<Double>ofValue(transformer::applyAsDouble)::apply, basis, reducer);
    }

    public double reduceEntriesToDouble(
            long threshold, ToDoubleFunction<Map.Entry<K, V>> transformer, double basis, DoubleBinaryOperator reducer) {
        return reduceToDouble(threshold, this.<Double>ofEntry(transformer::applyAsDouble)::apply, basis, reducer);
    }
}
