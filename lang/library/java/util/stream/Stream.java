package java.util.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.*;
import racevm.Feed;
import racevm.Unboxing;
import racevm.Vm;

/**
 * A class and not an interface, since programs do not implement it. It is plain code, so the reads of its
 * source are the program's own.
 */
public final class Stream<T> implements AutoCloseable {
    /** Null once an operation has taken it. */
    private Feed<T> feed;

    /** The first stage of the pipeline, which keeps the three fields below. */
    private final Stream<?> head;

    private Runnable closing;

    /** Null while the pipeline is sequential. */
    private Spreader spreader;

    /** Whether the program has no right to any order of the elements. */
    private boolean isUnordered;

    public Stream(Spliterator<T> source) {
        this(new SpliteratorFeed<T>(source), source.characteristics());
    }

    Stream(Feed<T> feed, int traits) {
        this(feed);
        isUnordered = (traits & Spliterator.ORDERED) == 0;
    }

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
        return new Stream<T>(Stages.<T>generate(supplier), 0);
    }

    public static <T> Stream<T> concat(Stream<? extends T> first, Stream<? extends T> second) {
        Stream<T> both = new Stream<T>(Stages.<T>concat(first.take(), second.take()));
        both.spreader = first.isParallel() ? first.spreader() : second.spreader();
        both.isUnordered = first.isUnordered() || second.isUnordered();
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

    /** For an operation that needs the elements one after the other. */
    private Feed<T> takeInOrder() {
        return new InOrder<T>(this, take(), Long.MAX_VALUE);
    }

    /** The same for a terminal operation, which knows by now whether the pipeline is parallel. */
    Feed<T> finishInOrder() {
        return isParallel() ? takeInOrder() : take();
    }

    /** Applies {@code leaf} to all elements, or in a parallel stream to each batch of them. */
    <R> R evaluate(Function<Feed<T>, R> leaf, BinaryOperator<R> combiner) {
        return isParallel() ? spreader().fold(take(), leaf, combiner) : leaf.apply(take());
    }

    Spreader spreader() {
        return head.spreader;
    }

    boolean isUnordered() {
        return head.isUnordered;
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

    public <R> Stream<R> mapMulti(BiConsumer<? super T, ? super Consumer<R>> mapper) {
        Objects.requireNonNull(mapper);
        return flatMap(element -> {
            Builder<R> results = builder();
            mapper.accept(element, results);
            return results.build();
        });
    }

    public IntStream mapMultiToInt(BiConsumer<? super T, ? super IntConsumer> mapper) {
        return new IntStream(this.<Integer>mapMulti((element, sink) -> mapper.accept(element, Unboxing.ints(sink))));
    }

    public LongStream mapMultiToLong(BiConsumer<? super T, ? super LongConsumer> mapper) {
        return new LongStream(this.<Long>mapMulti((element, sink) -> mapper.accept(element, Unboxing.longs(sink))));
    }

    public DoubleStream mapMultiToDouble(BiConsumer<? super T, ? super DoubleConsumer> mapper) {
        return new DoubleStream(
                this.<Double>mapMulti((element, sink) -> mapper.accept(element, Unboxing.doubles(sink))));
    }

    public <R> Stream<R> gather(Gatherer<? super T, ?, R> gatherer) {
        return then(Gathering.of(this, takeInOrder(), Objects.requireNonNull(gatherer)));
    }

    public Stream<T> distinct() {
        Set<T> seen = new HashSet<>();
        return then(Stages.sift(takeInOrder(), seen::add));
    }

    public Stream<T> sorted() {
        return sortedBy(null);
    }

    public Stream<T> sorted(Comparator<? super T> order) {
        return sortedBy(Objects.requireNonNull(order));
    }

    private Stream<T> sortedBy(Comparator<? super T> order) {
        head.isUnordered = false;
        return then(Stages.sorted(takeInOrder(), order));
    }

    public Stream<T> peek(Consumer<? super T> action) {
        return map(element -> {
            action.accept(element);
            return element;
        });
    }

    public Stream<T> limit(long count) {
        return then(Stages.window(new InOrder<T>(this, take(), count), 0, count));
    }

    public Stream<T> skip(long count) {
        return then(Stages.window(takeInOrder(), count, Long.MAX_VALUE));
    }

    public Stream<T> takeWhile(Predicate<? super T> predicate) {
        return then(Stages.takeWhile(takeInOrder(), predicate));
    }

    public Stream<T> dropWhile(Predicate<? super T> predicate) {
        return then(Stages.dropWhile(takeInOrder(), predicate));
    }

    public Stream<T> parallel() {
        head.spreader = new Spreader();
        return this;
    }

    public Stream<T> sequential() {
        head.spreader = null;
        return this;
    }

    public Stream<T> unordered() {
        head.isUnordered = true;
        return this;
    }

    public boolean isParallel() {
        return head.spreader != null;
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
        this.<Void>evaluate(source -> consume(source, action), (left, right) -> null);
    }

    public void forEachOrdered(Consumer<? super T> action) {
        consume(finishInOrder(), action);
    }

    private static <T> Void consume(Feed<T> source, Consumer<? super T> action) {
        while (source.advance()) {
            action.accept(source.current);
        }
        return null;
    }

    private List<T> drain() {
        return this.<List<T>>evaluate(Stages::drain, Stages::joined);
    }

    public Iterator<T> iterator() {
        return Stages.iterator(finishInOrder());
    }

    public Spliterator<T> spliterator() {
        Feed<T> source = finishInOrder();
        long size = source.size();
        int traits = isUnordered() ? 0 : Spliterator.ORDERED;
        if (size < 0) {
            return Spliterators.spliteratorUnknownSize(Stages.iterator(source), traits);
        }
        return Spliterators.spliterator(Stages.iterator(source), size, traits);
    }

    public Object[] toArray() {
        return drain().toArray();
    }

    public <A> A[] toArray(IntFunction<A[]> generator) {
        List<T> all = drain();
        return all.toArray(generator.apply(all.size()));
    }

    public List<T> toList() {
        return Collections.unmodifiableList(drain());
    }

    public T reduce(T identity, BinaryOperator<T> accumulator) {
        return reduce(identity, accumulator, accumulator);
    }

    public Optional<T> reduce(BinaryOperator<T> accumulator) {
        return this.<Optional<T>>evaluate(
                source -> source.advance() ? Optional.of(fold(source, source.current, accumulator)) : Optional.empty(),
                (left, right) -> left.isEmpty() ? right
                        : right.isEmpty() ? left : Optional.of(accumulator.apply(left.get(), right.get())));
    }

    public <U> U reduce(U identity, BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner) {
        return this.<U>evaluate(source -> fold(source, identity, accumulator), combiner);
    }

    private <U> U fold(Feed<T> source, U result, BiFunction<U, ? super T, U> accumulator) {
        while (source.advance()) {
            result = accumulator.apply(result, source.current);
        }
        return result;
    }

    public <R> R collect(Supplier<R> supplier, BiConsumer<R, ? super T> accumulator, BiConsumer<R, R> combiner) {
        return collectInto(supplier, accumulator, Recipe.intoLeft(combiner));
    }

    private <A> A collectInto(Supplier<A> supplier, BiConsumer<A, ? super T> accumulator, BinaryOperator<A> combiner) {
        return this.<A>evaluate(source -> {
            A result = supplier.get();
            while (source.advance()) {
                accumulator.accept(result, source.current);
            }
            return result;
        }, combiner);
    }

    public <R, A> R collect(Collector<? super T, A, R> collector) {
        Set<Collector.Characteristics> traits = isParallel() ? collector.characteristics() : null;
        A all;
        if (traits != null && traits.contains(Collector.Characteristics.CONCURRENT)
                && (isUnordered() || traits.contains(Collector.Characteristics.UNORDERED))) {
            A shared = all = collector.supplier().get();
            BiConsumer<A, ? super T> accumulator = collector.accumulator();
            forEach(element -> accumulator.accept(shared, element));
        } else {
            all = collectInto(collector.supplier(), collector.accumulator(), collector.combiner());
        }
        return collector.finisher().apply(all);
    }

    public Optional<T> min(Comparator<? super T> order) {
        return reduce(BinaryOperator.<T>minBy(order));
    }

    public Optional<T> max(Comparator<? super T> order) {
        return reduce(BinaryOperator.<T>maxBy(order));
    }

    /** As in the JDK, no stage runs if the count is known without it. */
    public long count() {
        if (feed != null && feed.size() != Feed.UNKNOWN) {
            return take().size();
        }
        return this.<Long>evaluate(source -> {
            long count = 0;
            while (source.advance()) {
                count++;
            }
            return count;
        }, Long::sum);
    }

    public boolean anyMatch(Predicate<? super T> predicate) {
        return filter(predicate).finishInOrder().advance();
    }

    public boolean allMatch(Predicate<? super T> predicate) {
        return !anyMatch(element -> !predicate.test(element));
    }

    public boolean noneMatch(Predicate<? super T> predicate) {
        return !anyMatch(predicate);
    }

    public Optional<T> findFirst() {
        Feed<T> source = finishInOrder();
        return source.advance() ? Optional.of(source.current) : Optional.empty();
    }

    public Optional<T> findAny() {
        if (isParallel()) {
            Vm.simplified("find-any", "`findAny` of a parallel stream may give another element than the first");
        }
        return unordered().findFirst();
    }
}
