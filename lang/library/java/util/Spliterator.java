package java.util;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import racevm.Unboxing;

/** Yields elements one at a time, and can hand a part of them over for another thread to work through. */
public interface Spliterator<T> {
    int DISTINCT = 0x1, SORTED = 0x4, ORDERED = 0x10, SIZED = 0x40;
    int NONNULL = 0x100, IMMUTABLE = 0x400, CONCURRENT = 0x1000, SUBSIZED = 0x4000;

    boolean tryAdvance(Consumer<? super T> action);
    Spliterator<T> trySplit();
    long estimateSize();
    int characteristics();

    default void forEachRemaining(Consumer<? super T> action) {
        while (tryAdvance(action)) {}
    }

    default long getExactSizeIfKnown() { return (characteristics() & SIZED) != 0 ? estimateSize() : -1; }

    default boolean hasCharacteristics(int wanted) { return (characteristics() & wanted) == wanted; }

    default Comparator<? super T> getComparator() { throw new IllegalStateException(); }

    interface OfPrimitive<T, C, S extends OfPrimitive<T, C, S>> extends Spliterator<T> {
        S trySplit();
        boolean tryAdvance(C action);

        default void forEachRemaining(C action) {
            while (tryAdvance(action)) {}
        }
    }

    interface OfInt extends OfPrimitive<Integer, IntConsumer, OfInt> {
        OfInt trySplit();
        boolean tryAdvance(IntConsumer action);

        default void forEachRemaining(IntConsumer action) {
            while (tryAdvance(action)) {}
        }

        default boolean tryAdvance(Consumer<? super Integer> action) { return tryAdvance(Unboxing.ints(action)); }

        default void forEachRemaining(Consumer<? super Integer> action) { forEachRemaining(Unboxing.ints(action)); }
    }

    interface OfLong extends OfPrimitive<Long, LongConsumer, OfLong> {
        OfLong trySplit();
        boolean tryAdvance(LongConsumer action);

        default void forEachRemaining(LongConsumer action) {
            while (tryAdvance(action)) {}
        }

        default boolean tryAdvance(Consumer<? super Long> action) { return tryAdvance(Unboxing.longs(action)); }

        default void forEachRemaining(Consumer<? super Long> action) { forEachRemaining(Unboxing.longs(action)); }
    }

    interface OfDouble extends OfPrimitive<Double, DoubleConsumer, OfDouble> {
        OfDouble trySplit();
        boolean tryAdvance(DoubleConsumer action);

        default void forEachRemaining(DoubleConsumer action) {
            while (tryAdvance(action)) {}
        }

        default boolean tryAdvance(Consumer<? super Double> action) { return tryAdvance(Unboxing.doubles(action)); }

        default void forEachRemaining(Consumer<? super Double> action) { forEachRemaining(Unboxing.doubles(action)); }
    }
}
