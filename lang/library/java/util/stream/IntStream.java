package java.util.stream;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.*;
import racevm.Feed;
import racevm.Unboxing;

/** A view of a stream of boxes. */
public final class IntStream implements AutoCloseable {
    private final Stream<Integer> boxes;

    public IntStream(Stream<Integer> boxes) {
        this.boxes = boxes;
    }

    static Stream<Integer> unwrap(IntStream stream) {
        return stream == null ? null : stream.boxes;
    }

    private static OptionalInt unbox(Optional<Integer> found) {
        return found.isPresent() ? OptionalInt.of(found.get()) : OptionalInt.empty();
    }

    public static final class Builder implements IntConsumer {
        private final Stream.Builder<Integer> boxes = Stream.builder();

        private Builder() {}

        @Override
        public void accept(int value) {
            boxes.accept(value);
        }

        public Builder add(int value) {
            accept(value);
            return this;
        }

        public IntStream build() {
            return new IntStream(boxes.build());
        }
    }

    @FunctionalInterface
    public interface IntMapMultiConsumer {
        void accept(int value, IntConsumer sink);
    }

    // Sources

    public static Builder builder() {
        return new Builder();
    }

    public static IntStream empty() {
        return new IntStream(Stream.empty());
    }

    public static IntStream of(int value) {
        return new IntStream(Stream.<Integer>of(value));
    }

    public static IntStream of(int... values) {
        return Arrays.stream(values);
    }

    public static IntStream range(int from, int to) {
        return from < to ? rangeClosed(from, to - 1) : empty();
    }

    public static IntStream rangeClosed(int first, int last) {
        return new IntStream(new Stream<Integer>(Feed.<Integer>range(first, last, at -> (int) at)));
    }

    public static IntStream iterate(int seed, IntUnaryOperator step) {
        return new IntStream(Stream.<Integer>iterate(seed, step::applyAsInt));
    }

    public static IntStream iterate(int seed, IntPredicate goesOn, IntUnaryOperator step) {
        return new IntStream(Stream.<Integer>iterate(seed, goesOn::test, step::applyAsInt));
    }

    public static IntStream generate(IntSupplier supplier) {
        return new IntStream(Stream.generate(supplier::getAsInt));
    }

    public static IntStream concat(IntStream first, IntStream second) {
        return new IntStream(Stream.concat(first.boxes, second.boxes));
    }

    // Intermediate operations

    public IntStream filter(IntPredicate predicate) {
        return new IntStream(boxes.filter(predicate::test));
    }

    public IntStream takeWhile(IntPredicate predicate) {
        return new IntStream(boxes.takeWhile(predicate::test));
    }

    public IntStream dropWhile(IntPredicate predicate) {
        return new IntStream(boxes.dropWhile(predicate::test));
    }

    public IntStream map(IntUnaryOperator mapper) {
        return boxes.mapToInt(mapper::applyAsInt);
    }

    public <U> Stream<U> mapToObj(IntFunction<? extends U> mapper) {
        return boxes.map(mapper::apply);
    }

    public LongStream mapToLong(IntToLongFunction mapper) {
        return boxes.mapToLong(mapper::applyAsLong);
    }

    public LongStream asLongStream() {
        return mapToLong(value -> value);
    }

    public DoubleStream mapToDouble(IntToDoubleFunction mapper) {
        return boxes.mapToDouble(mapper::applyAsDouble);
    }

    public DoubleStream asDoubleStream() {
        return mapToDouble(value -> value);
    }

    public Stream<Integer> boxed() {
        return boxes.map(box -> box);
    }

    public IntStream flatMap(IntFunction<? extends IntStream> mapper) {
        return boxes.flatMapToInt(mapper::apply);
    }

    public IntStream mapMulti(IntMapMultiConsumer mapper) {
        return boxes.mapMultiToInt(mapper::accept);
    }

    public IntStream distinct() {
        return new IntStream(boxes.distinct());
    }

    public IntStream sorted() {
        return new IntStream(boxes.sorted());
    }

    public IntStream peek(IntConsumer action) {
        return new IntStream(boxes.peek(action::accept));
    }

    public IntStream limit(long count) {
        return new IntStream(boxes.limit(count));
    }

    public IntStream skip(long count) {
        return new IntStream(boxes.skip(count));
    }

    public IntStream parallel() {
        boxes.parallel();
        return this;
    }

    public IntStream sequential() {
        boxes.sequential();
        return this;
    }

    public IntStream unordered() {
        boxes.unordered();
        return this;
    }

    public boolean isParallel() {
        return boxes.isParallel();
    }

    public IntStream onClose(Runnable action) {
        return new IntStream(boxes.onClose(action));
    }

    // Terminal operations

    @Override
    public void close() {
        boxes.close();
    }

    public void forEach(IntConsumer action) {
        boxes.forEach(action::accept);
    }

    public void forEachOrdered(IntConsumer action) {
        boxes.forEachOrdered(action::accept);
    }

    public PrimitiveIterator.OfInt iterator() {
        return Unboxing.ints(boxes.iterator());
    }

    public Spliterator.OfInt spliterator() {
        return Unboxing.ints(boxes.spliterator());
    }

    public int[] toArray() {
        Feed<Integer> source = boxes.finishInOrder();
        int[] values = new int[Stages.capacityFor(source)];
        int length = 0;
        while (source.advance()) {
            if (length == values.length) {
                values = Arrays.copyOf(values, 2 * length + 1);
            }
            values[length++] = source.current;
        }
        return length == values.length ? values : Arrays.copyOf(values, length);
    }

    public int reduce(int identity, IntBinaryOperator operator) {
        return boxes.reduce(identity, operator::applyAsInt);
    }

    public OptionalInt reduce(IntBinaryOperator operator) {
        return unbox(boxes.reduce(operator::applyAsInt));
    }

    public <R> R collect(Supplier<R> supplier, ObjIntConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        return boxes.collect(supplier, accumulator::accept, combiner);
    }

    public IntSummaryStatistics summaryStatistics() {
        return collect(IntSummaryStatistics::new, (all, value) -> all.accept(value), IntSummaryStatistics::combine);
    }

    public int sum() {
        return (int) summaryStatistics().getSum();
    }

    public OptionalDouble average() {
        IntSummaryStatistics statistics = summaryStatistics();
        return statistics.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(statistics.getAverage());
    }

    public OptionalInt min() {
        return reduce(Math::min);
    }

    public OptionalInt max() {
        return reduce(Math::max);
    }

    public long count() {
        return boxes.count();
    }

    public boolean anyMatch(IntPredicate predicate) {
        return boxes.anyMatch(predicate::test);
    }

    public boolean allMatch(IntPredicate predicate) {
        return boxes.allMatch(predicate::test);
    }

    public boolean noneMatch(IntPredicate predicate) {
        return boxes.noneMatch(predicate::test);
    }

    public OptionalInt findFirst() {
        return unbox(boxes.findFirst());
    }

    public OptionalInt findAny() {
        return unbox(boxes.findAny());
    }
}
