package java.util;

import java.util.function.IntFunction;
import racevm.BatchSpliterator;
import racevm.Feed;
import racevm.IndexSpliterator;
import racevm.IteratorSpliterator;
import racevm.Unboxing;

/** Makes spliterators of arrays and iterators, and iterators of spliterators. */
public final class Spliterators {
    private static final int SIZES = Spliterator.SIZED | Spliterator.SUBSIZED;

    private Spliterators() {}

    private static int sizedUnlessConcurrent(int traits) {
        return (traits & Spliterator.CONCURRENT) == 0 ? traits | SIZES : traits;
    }

    private static int withSubsized(int traits) { return (traits & Spliterator.SIZED) != 0 ? traits | SIZES : traits; }

    private static <T> Spliterator<T> slice(int length, int from, int to, int traits, IntFunction<T> element) {
        Feed.checkSlice(length, from, to);
        return new IndexSpliterator<T>(from, to, traits, element);
    }

    public static <T> Spliterator<T> emptySpliterator() { return new IndexSpliterator<T>(0, 0, 0, null); }

    public static <T> Spliterator<T> spliterator(Object[] array, int traits) {
        return spliterator(array, 0, array.length, traits);
    }

    public static <T> Spliterator<T> spliterator(Object[] array, int from, int to, int traits) {
        return Spliterators.<T>slice(array.length, from, to, traits, at -> (T) array[at]);
    }

    public static <T> Spliterator<T> spliterator(Collection<? extends T> items, int traits) {
        return new IteratorSpliterator<T>(items, true, sizedUnlessConcurrent(traits), null);
    }

    public static <T> Spliterator<T> spliterator(Iterator<? extends T> iterator, long size, int traits) {
        return new IteratorSpliterator<T>(iterator, size, sizedUnlessConcurrent(traits));
    }

    public static <T> Spliterator<T> spliteratorUnknownSize(Iterator<? extends T> iterator, int traits) {
        return new IteratorSpliterator<T>(iterator, Long.MAX_VALUE, traits & ~SIZES);
    }

    public static <T> Iterator<T> iterator(Spliterator<? extends T> spliterator) {
        Objects.requireNonNull(spliterator);
        return new Iterator<T>() {
            private boolean hasFound;
            private T found;

            public boolean hasNext() { return hasFound || (hasFound = spliterator.tryAdvance(item -> found = item)); }

            public T next() {
                if (!hasNext()) throw new NoSuchElementException();
                hasFound = false;
                return found;
            }
        };
    }

    public abstract static class AbstractSpliterator<T> extends BatchSpliterator<T> implements Spliterator<T> {
        protected AbstractSpliterator(long estimate, int traits) { super(estimate, withSubsized(traits)); }
    }

    // The same for int

    public static Spliterator.OfInt emptyIntSpliterator() { return spliterator(new int[0], 0); }

    public static Spliterator.OfInt spliterator(int[] array, int traits) {
        return spliterator(array, 0, array.length, traits);
    }

    public static Spliterator.OfInt spliterator(int[] array, int from, int to, int traits) {
        return Unboxing.ints(Spliterators.<Integer>slice(array.length, from, to, traits, at -> array[at]));
    }

    public static Spliterator.OfInt spliterator(PrimitiveIterator.OfInt iterator, long size, int traits) {
        return Unboxing.ints(Spliterators.<Integer>spliterator((Iterator<Integer>) iterator, size, traits));
    }

    public static Spliterator.OfInt spliteratorUnknownSize(PrimitiveIterator.OfInt iterator, int traits) {
        return Unboxing.ints(Spliterators.<Integer>spliteratorUnknownSize((Iterator<Integer>) iterator, traits));
    }

    public static PrimitiveIterator.OfInt iterator(Spliterator.OfInt spliterator) {
        return Unboxing.ints(Spliterators.<Integer>iterator((Spliterator<Integer>) spliterator));
    }

    public abstract static class AbstractIntSpliterator extends BatchSpliterator<Integer>
            implements Spliterator.OfInt {
        protected AbstractIntSpliterator(long estimate, int traits) { super(estimate, withSubsized(traits)); }

        public Spliterator.OfInt trySplit() { return Unboxing.ints(super.trySplit()); }
    }

    // The same for long

    public static Spliterator.OfLong emptyLongSpliterator() { return spliterator(new long[0], 0); }

    public static Spliterator.OfLong spliterator(long[] array, int traits) {
        return spliterator(array, 0, array.length, traits);
    }

    public static Spliterator.OfLong spliterator(long[] array, int from, int to, int traits) {
        return Unboxing.longs(Spliterators.<Long>slice(array.length, from, to, traits, at -> array[at]));
    }

    public static Spliterator.OfLong spliterator(PrimitiveIterator.OfLong iterator, long size, int traits) {
        return Unboxing.longs(Spliterators.<Long>spliterator((Iterator<Long>) iterator, size, traits));
    }

    public static Spliterator.OfLong spliteratorUnknownSize(PrimitiveIterator.OfLong iterator, int traits) {
        return Unboxing.longs(Spliterators.<Long>spliteratorUnknownSize((Iterator<Long>) iterator, traits));
    }

    public static PrimitiveIterator.OfLong iterator(Spliterator.OfLong spliterator) {
        return Unboxing.longs(Spliterators.<Long>iterator((Spliterator<Long>) spliterator));
    }

    public abstract static class AbstractLongSpliterator extends BatchSpliterator<Long>
            implements Spliterator.OfLong {
        protected AbstractLongSpliterator(long estimate, int traits) { super(estimate, withSubsized(traits)); }

        public Spliterator.OfLong trySplit() { return Unboxing.longs(super.trySplit()); }
    }

    // The same for double

    public static Spliterator.OfDouble emptyDoubleSpliterator() { return spliterator(new double[0], 0); }

    public static Spliterator.OfDouble spliterator(double[] array, int traits) {
        return spliterator(array, 0, array.length, traits);
    }

    public static Spliterator.OfDouble spliterator(double[] array, int from, int to, int traits) {
        return Unboxing.doubles(Spliterators.<Double>slice(array.length, from, to, traits, at -> array[at]));
    }

    public static Spliterator.OfDouble spliterator(PrimitiveIterator.OfDouble iterator, long size, int traits) {
        return Unboxing.doubles(Spliterators.<Double>spliterator((Iterator<Double>) iterator, size, traits));
    }

    public static Spliterator.OfDouble spliteratorUnknownSize(PrimitiveIterator.OfDouble iterator, int traits) {
        return Unboxing.doubles(Spliterators.<Double>spliteratorUnknownSize((Iterator<Double>) iterator, traits));
    }

    public static PrimitiveIterator.OfDouble iterator(Spliterator.OfDouble spliterator) {
        return Unboxing.doubles(Spliterators.<Double>iterator((Spliterator<Double>) spliterator));
    }

    public abstract static class AbstractDoubleSpliterator extends BatchSpliterator<Double>
            implements Spliterator.OfDouble {
        protected AbstractDoubleSpliterator(long estimate, int traits) { super(estimate, withSubsized(traits)); }

        public Spliterator.OfDouble trySplit() { return Unboxing.doubles(super.trySplit()); }
    }
}
