package racevm;

import java.util.Comparator;
import java.util.Iterator;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

/** Gives the primitive form of something that works on boxes, so that only the boxed form is written out. */
public final class Unboxing {
    private Unboxing() {}

    private abstract static class Split<T> implements Spliterator<T> {
        final Spliterator<T> boxes;

        Split(Spliterator<T> boxes) { this.boxes = boxes; }

        public long estimateSize() { return boxes.estimateSize(); }
        public int characteristics() { return boxes.characteristics(); }
        public Comparator<? super T> getComparator() { return boxes.getComparator(); }
    }

    public static IntConsumer ints(Consumer<? super Integer> action) {
        return action instanceof IntConsumer unboxed ? unboxed : action::accept;
    }

    public static PrimitiveIterator.OfInt ints(Iterator<Integer> boxes) {
        return new PrimitiveIterator.OfInt() {
            public boolean hasNext() { return boxes.hasNext(); }
            public int nextInt() { return boxes.next(); }
        };
    }

    public static Spliterator.OfInt ints(Spliterator<Integer> boxes) {
        return boxes == null ? null : new IntSplit(boxes);
    }

    private static final class IntSplit extends Split<Integer> implements Spliterator.OfInt {
        IntSplit(Spliterator<Integer> boxes) { super(boxes); }

        public boolean tryAdvance(IntConsumer action) { return boxes.tryAdvance(action::accept); }
        public Spliterator.OfInt trySplit() { return ints(boxes.trySplit()); }
    }

    public static LongConsumer longs(Consumer<? super Long> action) {
        return action instanceof LongConsumer unboxed ? unboxed : action::accept;
    }

    public static PrimitiveIterator.OfLong longs(Iterator<Long> boxes) {
        return new PrimitiveIterator.OfLong() {
            public boolean hasNext() { return boxes.hasNext(); }
            public long nextLong() { return boxes.next(); }
        };
    }

    public static Spliterator.OfLong longs(Spliterator<Long> boxes) {
        return boxes == null ? null : new LongSplit(boxes);
    }

    private static final class LongSplit extends Split<Long> implements Spliterator.OfLong {
        LongSplit(Spliterator<Long> boxes) { super(boxes); }

        public boolean tryAdvance(LongConsumer action) { return boxes.tryAdvance(action::accept); }
        public Spliterator.OfLong trySplit() { return longs(boxes.trySplit()); }
    }

    public static DoubleConsumer doubles(Consumer<? super Double> action) {
        return action instanceof DoubleConsumer unboxed ? unboxed : action::accept;
    }

    public static PrimitiveIterator.OfDouble doubles(Iterator<Double> boxes) {
        return new PrimitiveIterator.OfDouble() {
            public boolean hasNext() { return boxes.hasNext(); }
            public double nextDouble() { return boxes.next(); }
        };
    }

    public static Spliterator.OfDouble doubles(Spliterator<Double> boxes) {
        return boxes == null ? null : new DoubleSplit(boxes);
    }

    private static final class DoubleSplit extends Split<Double> implements Spliterator.OfDouble {
        DoubleSplit(Spliterator<Double> boxes) { super(boxes); }

        public boolean tryAdvance(DoubleConsumer action) { return boxes.tryAdvance(action::accept); }
        public Spliterator.OfDouble trySplit() { return doubles(boxes.trySplit()); }
    }
}
