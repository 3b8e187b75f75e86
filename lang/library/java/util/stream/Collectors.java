package java.util.stream;

import java.util.*;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.*;

public final class Collectors {
    private Collectors() {}

    private static <T, R> Collector<T, ?, R> into(
            Supplier<R> supplier, BiConsumer<R, T> accumulator, BiConsumer<R, R> merge) {
        return Recipe.<T, R, R>of(supplier, accumulator, Recipe.intoLeft(merge), result -> result);
    }

    public static <T, C extends Collection<T>> Collector<T, ?, C> toCollection(Supplier<C> supplier) {
        return into(supplier, (all, element) -> all.add(element), (left, right) -> left.addAll(right));
    }

    public static <T> Collector<T, ?, List<T>> toList() {
        return toCollection(ArrayList::new);
    }

    public static <T> Collector<T, ?, List<T>> toUnmodifiableList() {
        return collectingAndThen(Collectors.<T>toList(), List::copyOf);
    }

    public static <T> Collector<T, ?, Set<T>> toSet() {
        return toCollection(HashSet::new);
    }

    public static <T> Collector<T, ?, Set<T>> toUnmodifiableSet() {
        return collectingAndThen(Collectors.<T>toSet(), Set::copyOf);
    }

    public static Collector<CharSequence, ?, String> joining() {
        return joining("");
    }

    public static Collector<CharSequence, ?, String> joining(CharSequence delimiter) {
        return joining(delimiter, "", "");
    }

    public static Collector<CharSequence, ?, String> joining(
            CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
        return Recipe.<CharSequence, StringJoiner, String>of(
                () -> new StringJoiner(delimiter, prefix, suffix),
                StringJoiner::add,
                StringJoiner::merge,
                StringJoiner::toString);
    }

    public static <T, U, A, R> Collector<T, ?, R> mapping(
            Function<? super T, ? extends U> mapper, Collector<? super U, A, R> downstream) {
        return feeding(downstream, (all, element) -> downstream.accumulator().accept(all, mapper.apply(element)));
    }

    public static <T, U, A, R> Collector<T, ?, R> flatMapping(
            Function<? super T, ? extends Stream<? extends U>> mapper, Collector<? super U, A, R> downstream) {
        return feeding(downstream, (all, element) -> {
            Stream<U> parts = Stream.<T>of(element).flatMap(mapper);
            parts.forEach(part -> downstream.accumulator().accept(all, part));
        });
    }

    public static <T, A, R> Collector<T, ?, R> filtering(
            Predicate<? super T> predicate, Collector<? super T, A, R> downstream) {
        return feeding(downstream, (all, element) -> {
            if (predicate.test(element)) {
                downstream.accumulator().accept(all, element);
            }
        });
    }

    private static <T, A, R> Collector<T, A, R> feeding(Collector<?, A, R> downstream, BiConsumer<A, T> accumulator) {
        return Recipe.of(downstream.supplier(), accumulator, downstream.combiner(), downstream.finisher());
    }

    public static <T, A, R, F> Collector<T, A, F> collectingAndThen(
            Collector<T, A, R> downstream, Function<R, F> finisher) {
        return Recipe.of(
                downstream.supplier(),
                downstream.accumulator(),
                downstream.combiner(),
                downstream.finisher().andThen(finisher));
    }

    public static <T> Collector<T, ?, Long> counting() {
        return summingLong(element -> 1);
    }

    public static <T> Collector<T, ?, Optional<T>> minBy(Comparator<? super T> order) {
        return reducing(BinaryOperator.<T>minBy(order));
    }

    public static <T> Collector<T, ?, Optional<T>> maxBy(Comparator<? super T> order) {
        return reducing(BinaryOperator.<T>maxBy(order));
    }

    public static <T> Collector<T, ?, IntSummaryStatistics> summarizingInt(ToIntFunction<? super T> mapper) {
        return into(
                IntSummaryStatistics::new,
                (all, element) -> all.accept(mapper.applyAsInt(element)),
                IntSummaryStatistics::combine);
    }

    public static <T> Collector<T, ?, Integer> summingInt(ToIntFunction<? super T> mapper) {
        return collectingAndThen(Collectors.<T>summarizingInt(mapper), all -> (int) all.getSum());
    }

    public static <T> Collector<T, ?, Double> averagingInt(ToIntFunction<? super T> mapper) {
        return collectingAndThen(Collectors.<T>summarizingInt(mapper), all -> all.getAverage());
    }

    public static <T> Collector<T, ?, LongSummaryStatistics> summarizingLong(ToLongFunction<? super T> mapper) {
        return into(
                LongSummaryStatistics::new,
                (all, element) -> all.accept(mapper.applyAsLong(element)),
                LongSummaryStatistics::combine);
    }

    public static <T> Collector<T, ?, Long> summingLong(ToLongFunction<? super T> mapper) {
        return collectingAndThen(Collectors.<T>summarizingLong(mapper), all -> all.getSum());
    }

    public static <T> Collector<T, ?, Double> averagingLong(ToLongFunction<? super T> mapper) {
        return collectingAndThen(Collectors.<T>summarizingLong(mapper), all -> all.getAverage());
    }

    public static <T> Collector<T, ?, DoubleSummaryStatistics> summarizingDouble(ToDoubleFunction<? super T> mapper) {
        return into(
                DoubleSummaryStatistics::new,
                (all, element) -> all.accept(mapper.applyAsDouble(element)),
                DoubleSummaryStatistics::combine);
    }

    public static <T> Collector<T, ?, Double> summingDouble(ToDoubleFunction<? super T> mapper) {
        return collectingAndThen(Collectors.<T>summarizingDouble(mapper), all -> all.getSum());
    }

    public static <T> Collector<T, ?, Double> averagingDouble(ToDoubleFunction<? super T> mapper) {
        return collectingAndThen(Collectors.<T>summarizingDouble(mapper), all -> all.getAverage());
    }

    public static <T> Collector<T, ?, T> reducing(T identity, BinaryOperator<T> operator) {
        return Collectors.<T, T>reducing(identity, element -> element, operator);
    }

    public static <T, U> Collector<T, ?, U> reducing(
            U identity, Function<? super T, ? extends U> mapper, BinaryOperator<U> operator) {
        return Recipe.<T, List<U>, U>of(
                () -> new ArrayList<>(Collections.singleton(identity)),
                (cell, element) -> cell.set(0, operator.apply(cell.get(0), mapper.apply(element))),
                Recipe.intoLeft((left, right) -> left.set(0, operator.apply(left.get(0), right.get(0)))),
                cell -> cell.get(0));
    }

    public static <T> Collector<T, ?, Optional<T>> reducing(BinaryOperator<T> operator) {
        BiConsumer<List<T>, T> accumulator =
                (cell, element) -> cell.add(cell.isEmpty() ? element : operator.apply(cell.remove(0), element));
        return Recipe.<T, List<T>, Optional<T>>of(
                ArrayList::new,
                accumulator,
                Recipe.intoLeft((left, right) -> right.forEach(element -> accumulator.accept(left, element))),
                cell -> Optional.ofNullable(cell.isEmpty() ? null : cell.get(0)));
    }

    public static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(Function<? super T, ? extends K> key) {
        return groupingBy(key, Collectors.<T>toList());
    }

    public static <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(
            Function<? super T, ? extends K> key, Collector<? super T, A, D> downstream) {
        return Collectors.<T, K, D, A, Map<K, D>>groupingBy(key, HashMap::new, downstream);
    }

    /** Until the end, the map holds the accumulations in the place of their results. */
    @SuppressWarnings("unchecked")
    public static <T, K, D, A, M extends Map<K, D>> Collector<T, ?, M> groupingBy(
            Function<? super T, ? extends K> key, Supplier<M> factory, Collector<? super T, A, D> downstream) {
        BiConsumer<M, T> accumulator = (groups, element) -> {
            K name = Objects.requireNonNull(key.apply(element), "element cannot be mapped to a null key");
            A group = ((Map<K, A>) groups).computeIfAbsent(name, absent -> downstream.supplier().get());
            downstream.accumulator().accept(group, element);
        };
        BiConsumer<M, M> merge =
                (left, right) -> mergeAll((Map<K, A>) left, (Map<K, A>) right, downstream.combiner());
        return Recipe.<T, M, M>of(factory, accumulator, Recipe.intoLeft(merge), groups -> {
            groups.replaceAll((name, group) -> downstream.finisher().apply((A) group));
            return groups;
        });
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends U> value) {
        return into(
                HashMap::new,
                (map, element) -> putNew(map, key.apply(element), value.apply(element)),
                (left, right) -> right.forEach((name, item) -> putNew(left, name, item)));
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends U> value, BinaryOperator<U> merge) {
        return Collectors.<T, K, U, Map<K, U>>toMap(key, value, merge, HashMap::new);
    }

    public static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMap(
            Function<? super T, ? extends K> key,
            Function<? super T, ? extends U> value,
            BinaryOperator<U> merge,
            Supplier<M> factory) {
        return into(
                factory,
                (map, element) -> map.merge(key.apply(element), value.apply(element), merge),
                (left, right) -> mergeAll(left, right, merge));
    }

    public static <T, K> Collector<T, ?, ConcurrentMap<K, List<T>>> groupingByConcurrent(
            Function<? super T, ? extends K> key) {
        return groupingByConcurrent(key, Collectors.<T>toList());
    }

    public static <T, K, A, D> Collector<T, ?, ConcurrentMap<K, D>> groupingByConcurrent(
            Function<? super T, ? extends K> key, Collector<? super T, A, D> downstream) {
        return Collectors.<T, K, D, A, ConcurrentMap<K, D>>groupingBy(key, ConcurrentHashMap::new, downstream);
    }

    public static <T, K, D, A, M extends ConcurrentMap<K, D>> Collector<T, ?, M> groupingByConcurrent(
            Function<? super T, ? extends K> key, Supplier<M> factory, Collector<? super T, A, D> downstream) {
        return groupingBy(key, factory, downstream);
    }

    public static <T, K, U> Collector<T, ?, ConcurrentMap<K, U>> toConcurrentMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends U> value) {
        return into(
                ConcurrentHashMap::new,
                (map, element) -> putNew(map, key.apply(element), value.apply(element)),
                (left, right) -> right.forEach((name, item) -> putNew(left, name, item)));
    }

    public static <T, K, U> Collector<T, ?, ConcurrentMap<K, U>> toConcurrentMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends U> value, BinaryOperator<U> merge) {
        return Collectors.<T, K, U, ConcurrentMap<K, U>>toMap(key, value, merge, ConcurrentHashMap::new);
    }

    public static <T, K, U, M extends ConcurrentMap<K, U>> Collector<T, ?, M> toConcurrentMap(
            Function<? super T, ? extends K> key,
            Function<? super T, ? extends U> value,
            BinaryOperator<U> merge,
            Supplier<M> factory) {
        return toMap(key, value, merge, factory);
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends U> value) {
        return collectingAndThen(Collectors.<T, K, U>toMap(key, value), Map::copyOf);
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends U> value, BinaryOperator<U> merge) {
        return collectingAndThen(Collectors.<T, K, U>toMap(key, value, merge), Map::copyOf);
    }

    public static <T, X, Y, R> Collector<T, ?, R> teeing(
            Collector<? super T, ?, X> first, Collector<? super T, ?, Y> second,
            BiFunction<? super X, ? super Y, R> merger) {
        return both(first, second, Objects.requireNonNull(merger));
    }

    private static <T, A, B, X, Y, R> Collector<T, ?, R> both(
            Collector<? super T, A, X> first, Collector<? super T, B, Y> second,
            BiFunction<? super X, ? super Y, R> merger) {
        record Pair<A, B>(A left, B right) {}
        BiConsumer<A, ? super T> addLeft = first.accumulator();
        BiConsumer<B, ? super T> addRight = second.accumulator();
        return Recipe.<T, Pair<A, B>, R>of(
                () -> new Pair<A, B>(first.supplier().get(), second.supplier().get()),
                (pair, element) -> {
                    addLeft.accept(pair.left(), element);
                    addRight.accept(pair.right(), element);
                },
                (one, other) -> new Pair<A, B>(
                        first.combiner().apply(one.left(), other.left()),
                        second.combiner().apply(one.right(), other.right())),
                pair -> merger.apply(first.finisher().apply(pair.left()), second.finisher().apply(pair.right())));
    }

    private static <K, U> void mergeAll(Map<K, U> left, Map<K, U> right, BinaryOperator<U> merge) {
        right.forEach((key, value) -> left.merge(key, value, merge));
    }

    private static <K, U> void putNew(Map<K, U> map, K key, U value) {
        U earlier = map.putIfAbsent(key, Objects.requireNonNull(value));
        if (earlier != null) {
            throw new IllegalStateException(
                    "Duplicate key " + key + " (attempted merging values " + earlier + " and " + value + ")");
        }
    }

    public static <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(Predicate<? super T> predicate) {
        return partitioningBy(predicate, Collectors.<T>toList());
    }

    public static <T, D, A> Collector<T, ?, Map<Boolean, D>> partitioningBy(
            Predicate<? super T> predicate, Collector<? super T, A, D> downstream) {
        return Recipe.<T, List<A>, Map<Boolean, D>>of(
                () -> Arrays.asList(downstream.supplier().get(), downstream.supplier().get()),
                (halves, element) -> downstream.accumulator().accept(halves.get(predicate.test(element) ? 1 : 0), element),
                (left, right) -> Arrays.asList(
                        downstream.combiner().apply(left.get(0), right.get(0)),
                        downstream.combiner().apply(left.get(1), right.get(1))),
                halves -> {
                    Map<Boolean, D> parts = new LinkedHashMap<>();
                    parts.put(false, downstream.finisher().apply(halves.get(0)));
                    parts.put(true, downstream.finisher().apply(halves.get(1)));
                    return Collections.unmodifiableMap(parts);
                });
    }
}
