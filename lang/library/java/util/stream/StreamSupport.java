package java.util.stream;

import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Supplier;

/** Makes streams of spliterators. */
public final class StreamSupport {
    private StreamSupport() {}

    public static <T> Stream<T> stream(Spliterator<T> source, boolean parallel) {
        Stream<T> stream = new Stream<T>(source);
        return parallel ? stream.parallel() : stream;
    }

    public static <T> Stream<T> stream(Supplier<? extends Spliterator<T>> source, int traits, boolean parallel) {
        Stream<T> stream = new Stream<T>(new SpliteratorFeed<T>(Objects.requireNonNull(source)), traits);
        return parallel ? stream.parallel() : stream;
    }

    public static IntStream intStream(Spliterator.OfInt source, boolean parallel) {
        return new IntStream(StreamSupport.<Integer>stream(source, parallel));
    }

    public static IntStream intStream(Supplier<? extends Spliterator.OfInt> source, int traits, boolean parallel) {
        return new IntStream(StreamSupport.<Integer>stream(source, traits, parallel));
    }

    public static LongStream longStream(Spliterator.OfLong source, boolean parallel) {
        return new LongStream(StreamSupport.<Long>stream(source, parallel));
    }

    public static LongStream longStream(Supplier<? extends Spliterator.OfLong> source, int traits, boolean parallel) {
        return new LongStream(StreamSupport.<Long>stream(source, traits, parallel));
    }

    public static DoubleStream doubleStream(Spliterator.OfDouble source, boolean parallel) {
        return new DoubleStream(StreamSupport.<Double>stream(source, parallel));
    }

    public static DoubleStream doubleStream(Supplier<? extends Spliterator.OfDouble> source, int traits, boolean parallel) {
        return new DoubleStream(StreamSupport.<Double>stream(source, traits, parallel));
    }
}
