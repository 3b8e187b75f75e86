package java.util.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.*;
import racevm.Feed;

/**
 * A sequential stream. It is a class and not an interface, since programs do not implement it. It is
 * plain code, so the reads of its source are the program's own.
 */
public final class Stream<T> implements AutoCloseable {
    /** Null once an operation has taken it. */
    private Feed<T> feed;

    /** The first stage of the pipeline, which keeps what to do on closing. */
    private final Stream<?> head;

    private Runnable closing;

    public Stream(Feed<T> feed) {
        this.feed = feed;
        head = this;
    }

    private Stream(Feed<T> feed, Stream<?> head) {
        this.feed = feed;
        this.head = head;
    }

    public static final class Builder<T> implements Consumer<T> {
        private List<T> elements = new ArrayList<>();

        private Builder() {}

        @Override
        public void accept(T element) {
            unbuilt().add(element);
        }

        public Builder<T> add(T element) {
            accept(element);
            return this;
        }

        public Stream<T> build() {
            Stream<T> built = unbuilt().stream();
            elements = null;
            return built;
        }

        private List<T> unbuilt() {
            if (elements == null) {
                throw new IllegalStateException();
            }
            return elements;
        }
    }

    // Sources

    public static <T> Builder<T> builder() {
        return new Builder<>();
    }

    public static <T> Stream<T> empty() {
        return new Stream<T>(Feed.repeat(0, () -> null));
    }

    public static <T> Stream<T> of(T element) {
        return new Stream<T>(Feed.repeat(1, () -> element));
    }

    public static <T> Stream<T> ofNullable(T element) {
        return element == null ? empty() : of(element);
    }

    @SafeVarargs
    public static <T> Stream<T> of(T... elements) {
        return Arrays.stream(elements);
    }

    public static <T> Stream<T> iterate(T seed, UnaryOperator<T> step) {
        return iterate(seed, element -> true, step);
    }

    public static <T> Stream<T> iterate(T seed, Predicate<? super T> goesOn, UnaryOperator<T> step) {
        return new Stream<T>(Stages.iterate(seed, goesOn, step));
    }

    public static <T> Stream<T> generate(Supplier<? extends T> supplier) {
        return new Stream<T>(new Feed<T>() {
            @Override
            public boolean advance() {
                return offer(supplier.get());
            }
        });
    }

    public static <T> Stream<T> concat(Stream<? extends T> first, Stream<? extends T> second) {
        Stream<T> both = new Stream<T>(Stages.<T>concat(first.take(), second.take()));
        return both.onClose(first::close).onClose(second::close);
    }

    Feed<T> take() {
        Feed<T> taken = feed;
        if (taken == null) {
            throw new IllegalStateException("stream has already been operated upon or closed");
        }
        feed = null;
        return taken;
    }

    private <R> Stream<R> then(Feed<R> next) {
        return new Stream<R>(next, head);
    }

    // Intermediate operations

    public Stream<T> filter(Predicate<? super T> predicate) {
        return then(Stages.filter(take(), predicate));
    }

    public <R> Stream<R> map(Function<? super T, ? extends R> mapper) {
        return then(Stages.<T, R>map(take(), mapper));
    }

    public IntStream mapToInt(ToIntFunction<? super T> mapper) {
        return new IntStream(map(mapper::applyAsInt));
    }

    public LongStream mapToLong(ToLongFunction<? super T> mapper) {
        return new LongStream(map(mapper::applyAsLong));
    }

    public DoubleStream mapToDouble(ToDoubleFunction<? super T> mapper) {
        return new DoubleStream(map(mapper::applyAsDouble));
    }

    public <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> mapper) {
        return then(Stages.<T, R>flatMap(take(), mapper));
    }

    public IntStream flatMapToInt(Function<? super T, ? extends IntStream> mapper) {
        return new IntStream(flatMap(element -> IntStream.unwrap(mapper.apply(element))));
    }

    public LongStream flatMapToLong(Function<? super T, ? extends LongStream> mapper) {
        return new LongStream(flatMap(element -> LongStream.unwrap(mapper.apply(element))));
    }

    public DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> mapper) {
        return new DoubleStream(flatMap(element -> DoubleStream.unwrap(mapper.apply(element))));
    }

    public Stream<T> distinct() {
        Set<T> seen = new HashSet<>();
        return filter(seen::add);
    }

    public Stream<T> sorted() {
        return then(Stages.sorted(take(), null));
    }

    public Stream<T> sorted(Comparator<? super T> order) {
        return then(Stages.sorted(take(), Objects.requireNonNull(order)));
    }

    public Stream<T> peek(Consumer<? super T> action) {
        return map(element -> {
            action.accept(element);
            return element;
        });
    }

    public Stream<T> limit(long count) {
        return then(Stages.window(take(), 0, count));
    }

    public Stream<T> skip(long count) {
        return then(Stages.window(take(), count, Long.MAX_VALUE));
    }

    public Stream<T> takeWhile(Predicate<? super T> predicate) {
        return then(Stages.takeWhile(take(), predicate));
    }

    public Stream<T> dropWhile(Predicate<? super T> predicate) {
        return then(Stages.dropWhile(take(), predicate));
    }

    public Stream<T> sequential() {
        return this;
    }

    public Stream<T> unordered() {
        return this;
    }

    public boolean isParallel() {
        return false;
    }

    public Stream<T> onClose(Runnable action) {
        Runnable earlier = head.closing;
        head.closing = earlier == null ? action : () -> {
            try {
                earlier.run();
            } finally {
                action.run();
            }
        };
        return this;
    }

    // Terminal operations

    @Override
    public void close() {
        Runnable action = head.closing;
        feed = null;
        head.closing = null;
        if (action != null) {
            action.run();
        }
    }

    public void forEach(Consumer<? super T> action) {
        for (Feed<T> source = take(); source.advance(); ) {
            action.accept(source.current);
        }
    }

    public void forEachOrdered(Consumer<? super T> action) {
        forEach(action);
    }

    public Iterator<T> iterator() {
        Feed<T> source = take();
        return new Iterator<T>() {
            private boolean hasLooked;
            private boolean hasFound;

            @Override
            public boolean hasNext() {
                hasFound = hasLooked ? hasFound : source.advance();
                hasLooked = true;
                return hasFound;
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                hasLooked = false;
                return source.current;
            }
        };
    }

    public Object[] toArray() {
        return Stages.drain(take()).toArray();
    }

    public <A> A[] toArray(IntFunction<A[]> generator) {
        List<T> all = Stages.drain(take());
        return all.toArray(generator.apply(all.size()));
    }

    public List<T> toList() {
        return Collections.unmodifiableList(Stages.drain(take()));
    }

    public T reduce(T identity, BinaryOperator<T> accumulator) {
        return reduce(identity, accumulator, accumulator);
    }

    public Optional<T> reduce(BinaryOperator<T> accumulator) {
        Feed<T> source = take();
        return source.advance() ? Optional.of(fold(source, source.current, accumulator)) : Optional.empty();
    }

    public <U> U reduce(U identity, BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner) {
        return fold(take(), identity, accumulator);
    }

    private <U> U fold(Feed<T> source, U result, BiFunction<U, ? super T, U> accumulator) {
        while (source.advance()) {
            result = accumulator.apply(result, source.current);
        }
        return result;
    }

    public <R> R collect(Supplier<R> supplier, BiConsumer<R, ? super T> accumulator, BiConsumer<R, R> combiner) {
        R result = supplier.get();
        forEach(element -> accumulator.accept(result, element));
        return result;
    }

    public <R, A> R collect(Collector<? super T, A, R> collector) {
        return collector.finisher().apply(collect(collector.supplier(), collector.accumulator(), null));
    }

    public Optional<T> min(Comparator<? super T> order) {
        return reduce(BinaryOperator.<T>minBy(order));
    }

    public Optional<T> max(Comparator<? super T> order) {
        return reduce(BinaryOperator.<T>maxBy(order));
    }

    /** As in the JDK, no stage runs if the count is known without it. */
    public long count() {
        Feed<T> source = take();
        long count = source.size();
        if (count == Feed.UNKNOWN) {
            count = 0;
            while (source.advance()) {
                count++;
            }
        }
        return count;
    }

    public boolean anyMatch(Predicate<? super T> predicate) {
        return filter(predicate).take().advance();
    }

    public boolean allMatch(Predicate<? super T> predicate) {
        return !anyMatch(element -> !predicate.test(element));
    }

    public boolean noneMatch(Predicate<? super T> predicate) {
        return !anyMatch(predicate);
    }

    public Optional<T> findFirst() {
        Feed<T> source = take();
        return source.advance() ? Optional.of(source.current) : Optional.empty();
    }

    public Optional<T> findAny() {
        return findFirst();
    }
}
