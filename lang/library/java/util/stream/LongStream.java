package java.util.stream;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.*;
import racevm.Feed;
import racevm.Unboxing;

/** A view of a stream of boxes. */
public final class LongStream implements AutoCloseable {
    private final Stream<Long> boxes;

    public LongStream(Stream<Long> boxes) {
        this.boxes = boxes;
    }

    static Stream<Long> unwrap(LongStream stream) {
        return stream == null ? null : stream.boxes;
    }

    private static OptionalLong unbox(Optional<Long> found) {
        return found.isPresent() ? OptionalLong.of(found.get()) : OptionalLong.empty();
    }

    public static final class Builder implements LongConsumer {
        private final Stream.Builder<Long> boxes = Stream.builder();

        private Builder() {}

        @Override
        public void accept(long value) {
            boxes.accept(value);
        }

        public Builder add(long value) {
            accept(value);
            return this;
        }

        public LongStream build() {
            return new LongStream(boxes.build());
        }
    }

    @FunctionalInterface
    public interface LongMapMultiConsumer {
        void accept(long value, LongConsumer sink);
    }

    // Sources

    public static Builder builder() {
        return new Builder();
    }

    public static LongStream empty() {
        return new LongStream(Stream.empty());
    }

    public static LongStream of(long value) {
        return new LongStream(Stream.<Long>of(value));
    }

    public static LongStream of(long... values) {
        return Arrays.stream(values);
    }

    public static LongStream range(long from, long to) {
        return from < to ? rangeClosed(from, to - 1) : empty();
    }

    public static LongStream rangeClosed(long first, long last) {
        return new LongStream(new Stream<Long>(Feed.<Long>range(first, last, at -> at)));
    }

    public static LongStream iterate(long seed, LongUnaryOperator step) {
        return new LongStream(Stream.<Long>iterate(seed, step::applyAsLong));
    }

    public static LongStream iterate(long seed, LongPredicate goesOn, LongUnaryOperator step) {
        return new LongStream(Stream.<Long>iterate(seed, goesOn::test, step::applyAsLong));
    }

    public static LongStream generate(LongSupplier supplier) {
        return new LongStream(Stream.generate(supplier::getAsLong));
    }

    public static LongStream concat(LongStream first, LongStream second) {
        return new LongStream(Stream.concat(first.boxes, second.boxes));
    }

    // Intermediate operations

    public LongStream filter(LongPredicate predicate) {
        return new LongStream(boxes.filter(predicate::test));
    }

    public LongStream takeWhile(LongPredicate predicate) {
        return new LongStream(boxes.takeWhile(predicate::test));
    }

    public LongStream dropWhile(LongPredicate predicate) {
        return new LongStream(boxes.dropWhile(predicate::test));
    }

    public LongStream map(LongUnaryOperator mapper) {
        return boxes.mapToLong(mapper::applyAsLong);
    }

    public <U> Stream<U> mapToObj(LongFunction<? extends U> mapper) {
        return boxes.map(mapper::apply);
    }

    public IntStream mapToInt(LongToIntFunction mapper) {
        return boxes.mapToInt(mapper::applyAsInt);
    }

    public DoubleStream mapToDouble(LongToDoubleFunction mapper) {
        return boxes.mapToDouble(mapper::applyAsDouble);
    }

    public DoubleStream asDoubleStream() {
        return mapToDouble(value -> value);
    }

    public Stream<Long> boxed() {
        return boxes.map(box -> box);
    }

    public LongStream flatMap(LongFunction<? extends LongStream> mapper) {
        return boxes.flatMapToLong(mapper::apply);
    }

    public LongStream mapMulti(LongMapMultiConsumer mapper) {
        return boxes.mapMultiToLong(mapper::accept);
    }

    public LongStream distinct() {
        return new LongStream(boxes.distinct());
    }

    public LongStream sorted() {
        return new LongStream(boxes.sorted());
    }

    public LongStream peek(LongConsumer action) {
        return new LongStream(boxes.peek(action::accept));
    }

    public LongStream limit(long count) {
        return new LongStream(boxes.limit(count));
    }

    public LongStream skip(long count) {
        return new LongStream(boxes.skip(count));
    }

    public LongStream parallel() {
        boxes.parallel();
        return this;
    }

    public LongStream sequential() {
        boxes.sequential();
        return this;
    }

    public LongStream unordered() {
        boxes.unordered();
        return this;
    }

    public boolean isParallel() {
        return boxes.isParallel();
    }

    public LongStream onClose(Runnable action) {
        return new LongStream(boxes.onClose(action));
    }

    // Terminal operations

    @Override
    public void close() {
        boxes.close();
    }

    public void forEach(LongConsumer action) {
        boxes.forEach(action::accept);
    }

    public void forEachOrdered(LongConsumer action) {
        boxes.forEachOrdered(action::accept);
    }

    public PrimitiveIterator.OfLong iterator() {
        return Unboxing.longs(boxes.iterator());
    }

    public Spliterator.OfLong spliterator() {
        return Unboxing.longs(boxes.spliterator());
    }

    public long[] toArray() {
        Feed<Long> source = boxes.finishInOrder();
        long[] values = new long[Stages.capacityFor(source)];
        int length = 0;
        while (source.advance()) {
            if (length == values.length) {
                values = Arrays.copyOf(values, 2 * length + 1);
            }
            values[length++] = source.current;
        }
        return length == values.length ? values : Arrays.copyOf(values, length);
    }

    public long reduce(long identity, LongBinaryOperator operator) {
        return boxes.reduce(identity, operator::applyAsLong);
    }

    public OptionalLong reduce(LongBinaryOperator operator) {
        return unbox(boxes.reduce(operator::applyAsLong));
    }

    public <R> R collect(Supplier<R> supplier, ObjLongConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        return boxes.collect(supplier, accumulator::accept, combiner);
    }

    public LongSummaryStatistics summaryStatistics() {
        return collect(LongSummaryStatistics::new, (all, value) -> all.accept(value), LongSummaryStatistics::combine);
    }

    public long sum() {
        return summaryStatistics().getSum();
    }

    public OptionalDouble average() {
        LongSummaryStatistics statistics = summaryStatistics();
        return statistics.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(statistics.getAverage());
    }

    public OptionalLong min() {
        return reduce(Math::min);
    }

    public OptionalLong max() {
        return reduce(Math::max);
    }

    public long count() {
        return boxes.count();
    }

    public boolean anyMatch(LongPredicate predicate) {
        return boxes.anyMatch(predicate::test);
    }

    public boolean allMatch(LongPredicate predicate) {
        return boxes.allMatch(predicate::test);
    }

    public boolean noneMatch(LongPredicate predicate) {
        return boxes.noneMatch(predicate::test);
    }

    public OptionalLong findFirst() {
        return unbox(boxes.findFirst());
    }

    public OptionalLong findAny() {
        return unbox(boxes.findAny());
    }
}
