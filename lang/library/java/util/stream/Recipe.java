package java.util.stream;

import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import racevm.Vm;

/** A collector made of its parts. */
record Recipe<T, A, R>(
        Supplier<A> supplier,
        BiConsumer<A, T> accumulator,
        BinaryOperator<A> combiner,
        Function<A, R> finisher,
        Set<Collector.Characteristics> characteristics)
        implements Collector<T, A, R> {

    /** A sequential stream never combines two results. */
    static <T, A, R> Recipe<T, A, R> sequential(
            Supplier<A> supplier, BiConsumer<A, T> accumulator, Function<A, R> finisher) {
        BinaryOperator<A> combiner = (left, right) -> {
            Vm.unsupported("the combiner of a collector from Collectors");
            return left;
        };
        return new Recipe<>(supplier, accumulator, combiner, finisher, Set.of());
    }
}
