package java.util.stream;

import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

/** A collector made of its parts. */
record Recipe<T, A, R>(
        Supplier<A> supplier,
        BiConsumer<A, T> accumulator,
        BinaryOperator<A> combiner,
        Function<A, R> finisher,
        Set<Collector.Characteristics> characteristics)
        implements Collector<T, A, R> {

    static <T, A, R> Recipe<T, A, R> of(
            Supplier<A> supplier, BiConsumer<A, T> accumulator, BinaryOperator<A> combiner, Function<A, R> finisher) {
        return new Recipe<>(supplier, accumulator, combiner, finisher, Set.of());
    }

    /** A combiner that adds the right result to the left. */
    static <A> BinaryOperator<A> intoLeft(BiConsumer<A, A> merge) {
        return (left, right) -> {
            merge.accept(left, right);
            return left;
        };
    }
}
