package java.util.stream;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.*;
import racevm.Feed;
import racevm.Unboxing;

/** A view of a stream of boxes. */
public final class DoubleStream implements AutoCloseable {
    private final Stream<Double> boxes;

    public DoubleStream(Stream<Double> boxes) {
        this.boxes = boxes;
    }

    static Stream<Double> unwrap(DoubleStream stream) {
        return stream == null ? null : stream.boxes;
    }

    private static OptionalDouble unbox(Optional<Double> found) {
        return found.isPresent() ? OptionalDouble.of(found.get()) : OptionalDouble.empty();
    }

    public static final class Builder implements DoubleConsumer {
        private final Stream.Builder<Double> boxes = Stream.builder();

        private Builder() {}

        @Override
        public void accept(double value) {
            boxes.accept(value);
        }

        public Builder add(double value) {
            accept(value);
            return this;
        }

        public DoubleStream build() {
            return new DoubleStream(boxes.build());
        }
    }

    @FunctionalInterface
    public interface DoubleMapMultiConsumer {
        void accept(double value, DoubleConsumer sink);
    }

    // Sources

    public static Builder builder() {
        return new Builder();
    }

    public static DoubleStream empty() {
        return new DoubleStream(Stream.empty());
    }

    public static DoubleStream of(double value) {
        return new DoubleStream(Stream.<Double>of(value));
    }

    public static DoubleStream of(double... values) {
        return Arrays.stream(values);
    }

    public static DoubleStream iterate(double seed, DoubleUnaryOperator step) {
        return new DoubleStream(Stream.<Double>iterate(seed, step::applyAsDouble));
    }

    public static DoubleStream iterate(double seed, DoublePredicate goesOn, DoubleUnaryOperator step) {
        return new DoubleStream(Stream.<Double>iterate(seed, goesOn::test, step::applyAsDouble));
    }

    public static DoubleStream generate(DoubleSupplier supplier) {
        return new DoubleStream(Stream.generate(supplier::getAsDouble));
    }

    public static DoubleStream concat(DoubleStream first, DoubleStream second) {
        return new DoubleStream(Stream.concat(first.boxes, second.boxes));
    }

    // Intermediate operations

    public DoubleStream filter(DoublePredicate predicate) {
        return new DoubleStream(boxes.filter(predicate::test));
    }

    public DoubleStream takeWhile(DoublePredicate predicate) {
        return new DoubleStream(boxes.takeWhile(predicate::test));
    }

    public DoubleStream dropWhile(DoublePredicate predicate) {
        return new DoubleStream(boxes.dropWhile(predicate::test));
    }

    public DoubleStream map(DoubleUnaryOperator mapper) {
        return boxes.mapToDouble(mapper::applyAsDouble);
    }

    public <U> Stream<U> mapToObj(DoubleFunction<? extends U> mapper) {
        return boxes.map(mapper::apply);
    }

    public IntStream mapToInt(DoubleToIntFunction mapper) {
        return boxes.mapToInt(mapper::applyAsInt);
    }

    public LongStream mapToLong(DoubleToLongFunction mapper) {
        return boxes.mapToLong(mapper::applyAsLong);
    }

    public Stream<Double> boxed() {
        return boxes.map(box -> box);
    }

    public DoubleStream flatMap(DoubleFunction<? extends DoubleStream> mapper) {
        return boxes.flatMapToDouble(mapper::apply);
    }

    public DoubleStream mapMulti(DoubleMapMultiConsumer mapper) {
        return boxes.mapMultiToDouble(mapper::accept);
    }

    public DoubleStream distinct() {
        return new DoubleStream(boxes.distinct());
    }

    public DoubleStream sorted() {
        return new DoubleStream(boxes.sorted());
    }

    public DoubleStream peek(DoubleConsumer action) {
        return new DoubleStream(boxes.peek(action::accept));
    }

    public DoubleStream limit(long count) {
        return new DoubleStream(boxes.limit(count));
    }

    public DoubleStream skip(long count) {
        return new DoubleStream(boxes.skip(count));
    }

    public DoubleStream parallel() {
        boxes.parallel();
        return this;
    }

    public DoubleStream sequential() {
        boxes.sequential();
        return this;
    }

    public DoubleStream unordered() {
        boxes.unordered();
        return this;
    }

    public boolean isParallel() {
        return boxes.isParallel();
    }

    public DoubleStream onClose(Runnable action) {
        return new DoubleStream(boxes.onClose(action));
    }

    // Terminal operations

    @Override
    public void close() {
        boxes.close();
    }

    public void forEach(DoubleConsumer action) {
        boxes.forEach(action::accept);
    }

    public void forEachOrdered(DoubleConsumer action) {
        boxes.forEachOrdered(action::accept);
    }

    public PrimitiveIterator.OfDouble iterator() {
        return Unboxing.doubles(boxes.iterator());
    }

    public Spliterator.OfDouble spliterator() {
        return Unboxing.doubles(boxes.spliterator());
    }

    public double[] toArray() {
        Feed<Double> source = boxes.finishInOrder();
        double[] values = new double[Stages.capacityFor(source)];
        int length = 0;
        while (source.advance()) {
            if (length == values.length) {
                values = Arrays.copyOf(values, 2 * length + 1);
            }
            values[length++] = source.current;
        }
        return length == values.length ? values : Arrays.copyOf(values, length);
    }

    public double reduce(double identity, DoubleBinaryOperator operator) {
        return boxes.reduce(identity, operator::applyAsDouble);
    }

    public OptionalDouble reduce(DoubleBinaryOperator operator) {
        return unbox(boxes.reduce(operator::applyAsDouble));
    }

    public <R> R collect(Supplier<R> supplier, ObjDoubleConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        return boxes.collect(supplier, accumulator::accept, combiner);
    }

    public DoubleSummaryStatistics summaryStatistics() {
        return collect(DoubleSummaryStatistics::new, (all, value) -> all.accept(value), DoubleSummaryStatistics::combine);
    }

    public double sum() {
        return summaryStatistics().getSum();
    }

    public OptionalDouble average() {
        DoubleSummaryStatistics statistics = summaryStatistics();
        return statistics.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(statistics.getAverage());
    }

    public OptionalDouble min() {
        return reduce(Math::min);
    }

    public OptionalDouble max() {
        return reduce(Math::max);
    }

    public long count() {
        return boxes.count();
    }

    public boolean anyMatch(DoublePredicate predicate) {
        return boxes.anyMatch(predicate::test);
    }

    public boolean allMatch(DoublePredicate predicate) {
        return boxes.allMatch(predicate::test);
    }

    public boolean noneMatch(DoublePredicate predicate) {
        return boxes.noneMatch(predicate::test);
    }

    public OptionalDouble findFirst() {
        return unbox(boxes.findFirst());
    }

    public OptionalDouble findAny() {
        return unbox(boxes.findAny());
    }
}
