package java.util.stream;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;

/** An intermediate operation of a stream, made of its parts. */
public interface Gatherer<T, A, R> {
    Integrator<A, T, R> integrator();

    default Supplier<A> initializer() { return defaultInitializer(); }

    default BinaryOperator<A> combiner() { return defaultCombiner(); }

    default BiConsumer<A, Downstream<? super R>> finisher() { return defaultFinisher(); }

    default <S> Gatherer<T, ?, S> andThen(Gatherer<? super R, ?, ? extends S> next) {
        return Gathering.chain(this, Objects.requireNonNull(next));
    }

    static <A> Supplier<A> defaultInitializer() { return () -> null; }

    static <A> BinaryOperator<A> defaultCombiner() { return (BinaryOperator<A>) Gathering.NO_COMBINER; }

    static <A, R> BiConsumer<A, Downstream<? super R>> defaultFinisher() { return (state, downstream) -> {}; }

    static <T, R> Gatherer<T, Void, R> ofSequential(Integrator<Void, T, R> integrator) {
        return ofSequential(Gatherer.<Void>defaultInitializer(), integrator);
    }

    static <T, R> Gatherer<T, Void, R> ofSequential(
            Integrator<Void, T, R> integrator, BiConsumer<Void, Downstream<? super R>> finisher) {
        return ofSequential(Gatherer.<Void>defaultInitializer(), integrator, finisher);
    }

    static <T, A, R> Gatherer<T, A, R> ofSequential(Supplier<A> initializer, Integrator<A, T, R> integrator) {
        return ofSequential(initializer, integrator, Gatherer.<A, R>defaultFinisher());
    }

    static <T, A, R> Gatherer<T, A, R> ofSequential(
            Supplier<A> initializer, Integrator<A, T, R> integrator, BiConsumer<A, Downstream<? super R>> finisher) {
        return of(initializer, integrator, Gatherer.<A>defaultCombiner(), finisher);
    }

    static <T, R> Gatherer<T, Void, R> of(Integrator<Void, T, R> integrator) {
        return of(integrator, Gatherer.<Void, R>defaultFinisher());
    }

    static <T, R> Gatherer<T, Void, R> of(
            Integrator<Void, T, R> integrator, BiConsumer<Void, Downstream<? super R>> finisher) {
        return of(Gatherer.<Void>defaultInitializer(), integrator, (left, right) -> null, finisher);
    }

    static <T, A, R> Gatherer<T, A, R> of(
            Supplier<A> initializer,
            Integrator<A, T, R> integrator,
            BinaryOperator<A> combiner,
            BiConsumer<A, Downstream<? super R>> finisher) {
        return new Gathering.Parts<T, A, R>(
                Objects.requireNonNull(initializer),
                Objects.requireNonNull(integrator),
                Objects.requireNonNull(combiner),
                Objects.requireNonNull(finisher));
    }

    @FunctionalInterface
    interface Downstream<T> {
        boolean push(T element);

        default boolean isRejecting() { return false; }
    }

    @FunctionalInterface
    interface Integrator<A, T, R> {
        boolean integrate(A state, T element, Downstream<? super R> downstream);

        static <A, T, R> Integrator<A, T, R> of(Integrator<A, T, R> integrator) { return integrator; }

        static <A, T, R> Greedy<A, T, R> ofGreedy(Greedy<A, T, R> greedy) { return greedy; }

        @FunctionalInterface
        interface Greedy<A, T, R> extends Integrator<A, T, R> {}
    }
}
