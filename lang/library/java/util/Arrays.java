package java.util;

import java.io.Serializable;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import racevm.Feed;
import racevm.Mark;
import racevm.Vm;

/**
 * Sorting, searching, copying, comparing and printing of arrays.
 */
@Mark.UsesCallersArrays
public class Arrays {
    private Arrays() {}

    @SafeVarargs
    public static <T> List<T> asList(T... a) { return new ArrayView<T>(Objects.requireNonNull(a)); }

    /** A list of fixed size that reads and writes an array. */
    private static final class ArrayView<E> extends AbstractList<E> implements RandomAccess, Serializable {
        private final E[] items;

        ArrayView(E[] items) { this.items = items; }

        public int size() { return items.length; }

        public E get(int index) { return items[index]; }

        public Iterator<E> iterator() {
            return new Iterator<E>() {
                private int position;

                public boolean hasNext() { return position < items.length; }

                public E next() {
                    if (position == items.length) throw new NoSuchElementException();
                    return items[position++];
                }
            };
        }

        public E set(int index, E item) {
            E old = items[index];
            items[index] = item;
            return old;
        }
    }

    // Sorting

    public static void sort(int[] a) { PrimitiveSort.sort(a, 0, a.length); }
    public static void sort(int[] a, int from, int to) { PrimitiveSort.sort(a, from, to); }
    public static void parallelSort(int[] a) { sort(a); }
    public static void parallelSort(int[] a, int from, int to) { sort(a, from, to); }

    public static void sort(long[] a) { PrimitiveSort.sort(a, 0, a.length); }
    public static void sort(long[] a, int from, int to) { PrimitiveSort.sort(a, from, to); }
    public static void parallelSort(long[] a) { sort(a); }
    public static void parallelSort(long[] a, int from, int to) { sort(a, from, to); }

    public static void sort(short[] a) { PrimitiveSort.sort(a, 0, a.length); }
    public static void sort(short[] a, int from, int to) { PrimitiveSort.sort(a, from, to); }
    public static void parallelSort(short[] a) { sort(a); }
    public static void parallelSort(short[] a, int from, int to) { sort(a, from, to); }

    public static void sort(char[] a) { PrimitiveSort.sort(a, 0, a.length); }
    public static void sort(char[] a, int from, int to) { PrimitiveSort.sort(a, from, to); }
    public static void parallelSort(char[] a) { sort(a); }
    public static void parallelSort(char[] a, int from, int to) { sort(a, from, to); }

    public static void sort(byte[] a) { PrimitiveSort.sort(a, 0, a.length); }
    public static void sort(byte[] a, int from, int to) { PrimitiveSort.sort(a, from, to); }
    public static void parallelSort(byte[] a) { sort(a); }
    public static void parallelSort(byte[] a, int from, int to) { sort(a, from, to); }

    public static void sort(double[] a) { PrimitiveSort.sort(a, 0, a.length); }
    public static void sort(double[] a, int from, int to) { PrimitiveSort.sort(a, from, to); }
    public static void parallelSort(double[] a) { sort(a); }
    public static void parallelSort(double[] a, int from, int to) { sort(a, from, to); }

    public static void sort(float[] a) { PrimitiveSort.sort(a, 0, a.length); }
    public static void sort(float[] a, int from, int to) { PrimitiveSort.sort(a, from, to); }
    public static void parallelSort(float[] a) { sort(a); }
    public static void parallelSort(float[] a, int from, int to) { sort(a, from, to); }

    public static void sort(Object[] a) { ObjectSort.sort(a, 0, a.length, null); }
    public static void sort(Object[] a, int from, int to) { ObjectSort.sort(a, from, to, null); }
    public static <T> void sort(T[] a, Comparator<? super T> order) { ObjectSort.sort(a, 0, a.length, order); }
    public static <T> void sort(T[] a, int from, int to, Comparator<? super T> order) {
        ObjectSort.sort(a, from, to, order);
    }
    public static <T extends Comparable<? super T>> void parallelSort(T[] a) { sort(a); }
    public static <T extends Comparable<? super T>> void parallelSort(T[] a, int from, int to) { sort(a, from, to); }
    public static <T> void parallelSort(T[] a, Comparator<? super T> order) { sort(a, order); }
    public static <T> void parallelSort(T[] a, int from, int to, Comparator<? super T> order) {
        sort(a, from, to, order);
    }

    // Searching

    public static int binarySearch(int[] a, int key) { return binarySearch(a, 0, a.length, key); }
    public static int binarySearch(int[] a, int from, int to, int key) {
        return Ranges.bisect(a.length, from, to, i -> Integer.compare(a[i], key));
    }

    public static int binarySearch(long[] a, long key) { return binarySearch(a, 0, a.length, key); }
    public static int binarySearch(long[] a, int from, int to, long key) {
        return Ranges.bisect(a.length, from, to, i -> Long.compare(a[i], key));
    }

    public static int binarySearch(short[] a, short key) { return binarySearch(a, 0, a.length, key); }
    public static int binarySearch(short[] a, int from, int to, short key) {
        return Ranges.bisect(a.length, from, to, i -> Short.compare(a[i], key));
    }

    public static int binarySearch(char[] a, char key) { return binarySearch(a, 0, a.length, key); }
    public static int binarySearch(char[] a, int from, int to, char key) {
        return Ranges.bisect(a.length, from, to, i -> Character.compare(a[i], key));
    }

    public static int binarySearch(byte[] a, byte key) { return binarySearch(a, 0, a.length, key); }
    public static int binarySearch(byte[] a, int from, int to, byte key) {
        return Ranges.bisect(a.length, from, to, i -> Byte.compare(a[i], key));
    }

    public static int binarySearch(double[] a, double key) { return binarySearch(a, 0, a.length, key); }
    public static int binarySearch(double[] a, int from, int to, double key) {
        return Ranges.bisect(a.length, from, to, i -> Double.compare(a[i], key));
    }

    public static int binarySearch(float[] a, float key) { return binarySearch(a, 0, a.length, key); }
    public static int binarySearch(float[] a, int from, int to, float key) {
        return Ranges.bisect(a.length, from, to, i -> Float.compare(a[i], key));
    }

    public static int binarySearch(Object[] a, Object key) { return binarySearch(a, 0, a.length, key); }
    public static int binarySearch(Object[] a, int from, int to, Object key) {
        return Ranges.bisect(a.length, from, to, i -> ObjectSort.compare(null, a[i], key));
    }

    public static <T> int binarySearch(T[] a, T key, Comparator<? super T> order) {
        return binarySearch(a, 0, a.length, key, order);
    }
    public static <T> int binarySearch(T[] a, int from, int to, T key, Comparator<? super T> order) {
        return Ranges.bisect(a.length, from, to, i -> ObjectSort.compare(order, a[i], key));
    }

    // Filling

    public static void fill(int[] a, int value) { fill(a, 0, a.length, value); }
    public static void fill(int[] a, int from, int to, int value) {
        Ranges.check(a.length, from, to);
        for (int i = from; i < to; i++) a[i] = value;
    }

    public static void fill(long[] a, long value) { fill(a, 0, a.length, value); }
    public static void fill(long[] a, int from, int to, long value) {
        Ranges.check(a.length, from, to);
        for (int i = from; i < to; i++) a[i] = value;
    }

    public static void fill(short[] a, short value) { fill(a, 0, a.length, value); }
    public static void fill(short[] a, int from, int to, short value) {
        Ranges.check(a.length, from, to);
        for (int i = from; i < to; i++) a[i] = value;
    }

    public static void fill(char[] a, char value) { fill(a, 0, a.length, value); }
    public static void fill(char[] a, int from, int to, char value) {
        Ranges.check(a.length, from, to);
        for (int i = from; i < to; i++) a[i] = value;
    }

    public static void fill(byte[] a, byte value) { fill(a, 0, a.length, value); }
    public static void fill(byte[] a, int from, int to, byte value) {
        Ranges.check(a.length, from, to);
        for (int i = from; i < to; i++) a[i] = value;
    }

    public static void fill(double[] a, double value) { fill(a, 0, a.length, value); }
    public static void fill(double[] a, int from, int to, double value) {
        Ranges.check(a.length, from, to);
        for (int i = from; i < to; i++) a[i] = value;
    }

    public static void fill(float[] a, float value) { fill(a, 0, a.length, value); }
    public static void fill(float[] a, int from, int to, float value) {
        Ranges.check(a.length, from, to);
        for (int i = from; i < to; i++) a[i] = value;
    }

    public static void fill(boolean[] a, boolean value) { fill(a, 0, a.length, value); }
    public static void fill(boolean[] a, int from, int to, boolean value) {
        Ranges.check(a.length, from, to);
        for (int i = from; i < to; i++) a[i] = value;
    }

    public static void fill(Object[] a, Object value) { fill(a, 0, a.length, value); }
    public static void fill(Object[] a, int from, int to, Object value) {
        Ranges.check(a.length, from, to);
        for (int i = from; i < to; i++) a[i] = value;
    }

    public static void setAll(int[] a, IntUnaryOperator generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < a.length; i++) a[i] = generator.applyAsInt(i);
    }
    public static void parallelSetAll(int[] a, IntUnaryOperator generator) {
        Objects.requireNonNull(generator);
        IntStream.range(0, a.length).parallel().forEach(i -> a[i] = generator.applyAsInt(i));
    }
    public static void parallelPrefix(int[] a, IntBinaryOperator operator) {
        Objects.requireNonNull(operator);
        for (int i = 1; i < a.length; i++) a[i] = operator.applyAsInt(a[i - 1], a[i]);
    }

    public static void setAll(long[] a, IntToLongFunction generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < a.length; i++) a[i] = generator.applyAsLong(i);
    }
    public static void parallelSetAll(long[] a, IntToLongFunction generator) {
        Objects.requireNonNull(generator);
        IntStream.range(0, a.length).parallel().forEach(i -> a[i] = generator.applyAsLong(i));
    }
    public static void parallelPrefix(long[] a, LongBinaryOperator operator) {
        Objects.requireNonNull(operator);
        for (int i = 1; i < a.length; i++) a[i] = operator.applyAsLong(a[i - 1], a[i]);
    }

    public static void setAll(double[] a, IntToDoubleFunction generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < a.length; i++) a[i] = generator.applyAsDouble(i);
    }
    public static void parallelSetAll(double[] a, IntToDoubleFunction generator) {
        Objects.requireNonNull(generator);
        IntStream.range(0, a.length).parallel().forEach(i -> a[i] = generator.applyAsDouble(i));
    }
    public static void parallelPrefix(double[] a, DoubleBinaryOperator operator) {
        Objects.requireNonNull(operator);
        for (int i = 1; i < a.length; i++) a[i] = operator.applyAsDouble(a[i - 1], a[i]);
    }

    public static <T> void setAll(T[] a, IntFunction<? extends T> generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < a.length; i++) a[i] = generator.apply(i);
    }
    public static <T> void parallelSetAll(T[] a, IntFunction<? extends T> generator) {
        Objects.requireNonNull(generator);
        IntStream.range(0, a.length).parallel().forEach(i -> a[i] = generator.apply(i));
    }
    public static <T> void parallelPrefix(T[] a, BinaryOperator<T> operator) {
        Objects.requireNonNull(operator);
        for (int i = 1; i < a.length; i++) a[i] = operator.apply(a[i - 1], a[i]);
    }

    // Copying

    public static int[] copyOf(int[] a, int length) { return (int[]) Ranges.copy(a, 0, new int[length]); }
    public static int[] copyOfRange(int[] a, int from, int to) {
        return (int[]) Ranges.copy(a, from, new int[Ranges.length(from, to)]);
    }

    public static long[] copyOf(long[] a, int length) { return (long[]) Ranges.copy(a, 0, new long[length]); }
    public static long[] copyOfRange(long[] a, int from, int to) {
        return (long[]) Ranges.copy(a, from, new long[Ranges.length(from, to)]);
    }

    public static short[] copyOf(short[] a, int length) { return (short[]) Ranges.copy(a, 0, new short[length]); }
    public static short[] copyOfRange(short[] a, int from, int to) {
        return (short[]) Ranges.copy(a, from, new short[Ranges.length(from, to)]);
    }

    public static char[] copyOf(char[] a, int length) { return (char[]) Ranges.copy(a, 0, new char[length]); }
    public static char[] copyOfRange(char[] a, int from, int to) {
        return (char[]) Ranges.copy(a, from, new char[Ranges.length(from, to)]);
    }

    public static byte[] copyOf(byte[] a, int length) { return (byte[]) Ranges.copy(a, 0, new byte[length]); }
    public static byte[] copyOfRange(byte[] a, int from, int to) {
        return (byte[]) Ranges.copy(a, from, new byte[Ranges.length(from, to)]);
    }

    public static double[] copyOf(double[] a, int length) { return (double[]) Ranges.copy(a, 0, new double[length]); }
    public static double[] copyOfRange(double[] a, int from, int to) {
        return (double[]) Ranges.copy(a, from, new double[Ranges.length(from, to)]);
    }

    public static float[] copyOf(float[] a, int length) { return (float[]) Ranges.copy(a, 0, new float[length]); }
    public static float[] copyOfRange(float[] a, int from, int to) {
        return (float[]) Ranges.copy(a, from, new float[Ranges.length(from, to)]);
    }

    public static boolean[] copyOf(boolean[] a, int length) {
        return (boolean[]) Ranges.copy(a, 0, new boolean[length]);
    }
    public static boolean[] copyOfRange(boolean[] a, int from, int to) {
        return (boolean[]) Ranges.copy(a, from, new boolean[Ranges.length(from, to)]);
    }

    public static <T> T[] copyOf(T[] a, int length) { return (T[]) Ranges.copy(a, 0, Vm.newArrayLike(a, length)); }
    public static <T> T[] copyOfRange(T[] a, int from, int to) {
        return (T[]) Ranges.copy(a, from, Vm.newArrayLike(a, Ranges.length(from, to)));
    }

    // Comparing

    public static boolean equals(int[] a, int[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }
    public static boolean equals(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return ArrayContents.mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }
    public static int mismatch(int[] a, int[] b) { return ArrayContents.mismatch(a, 0, a.length, b, 0, b.length); }
    public static int compare(int[] a, int[] b) { return ArrayContents.compare(a, b); }

    public static boolean equals(long[] a, long[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }
    public static boolean equals(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return ArrayContents.mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }
    public static int mismatch(long[] a, long[] b) { return ArrayContents.mismatch(a, 0, a.length, b, 0, b.length); }
    public static int compare(long[] a, long[] b) { return ArrayContents.compare(a, b); }

    public static boolean equals(short[] a, short[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }
    public static boolean equals(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return ArrayContents.mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }
    public static int mismatch(short[] a, short[] b) { return ArrayContents.mismatch(a, 0, a.length, b, 0, b.length); }
    public static int compare(short[] a, short[] b) { return ArrayContents.compare(a, b); }

    public static boolean equals(char[] a, char[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }
    public static boolean equals(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        return ArrayContents.mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }
    public static int mismatch(char[] a, char[] b) { return ArrayContents.mismatch(a, 0, a.length, b, 0, b.length); }
    public static int compare(char[] a, char[] b) { return ArrayContents.compare(a, b); }

    public static boolean equals(byte[] a, byte[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }
    public static boolean equals(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return ArrayContents.mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }
    public static int mismatch(byte[] a, byte[] b) { return ArrayContents.mismatch(a, 0, a.length, b, 0, b.length); }
    public static int compare(byte[] a, byte[] b) { return ArrayContents.compare(a, b); }

    public static boolean equals(double[] a, double[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }
    public static boolean equals(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        return ArrayContents.mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }
    public static int mismatch(double[] a, double[] b) {
        return ArrayContents.mismatch(a, 0, a.length, b, 0, b.length);
    }
    public static int compare(double[] a, double[] b) { return ArrayContents.compare(a, b); }

    public static boolean equals(float[] a, float[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }
    public static boolean equals(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        return ArrayContents.mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }
    public static int mismatch(float[] a, float[] b) { return ArrayContents.mismatch(a, 0, a.length, b, 0, b.length); }
    public static int compare(float[] a, float[] b) { return ArrayContents.compare(a, b); }

    public static boolean equals(boolean[] a, boolean[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }
    public static boolean equals(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        return ArrayContents.mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }
    public static int mismatch(boolean[] a, boolean[] b) {
        return ArrayContents.mismatch(a, 0, a.length, b, 0, b.length);
    }
    public static int compare(boolean[] a, boolean[] b) { return ArrayContents.compare(a, b); }

    public static boolean equals(Object[] a, Object[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }
    public static boolean equals(Object[] a, int aFrom, int aTo, Object[] b, int bFrom, int bTo) {
        return ArrayContents.mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }
    public static int mismatch(Object[] a, Object[] b) {
        return ArrayContents.mismatch(a, 0, a.length, b, 0, b.length);
    }
    public static <T extends Comparable<? super T>> int compare(T[] a, T[] b) { return ArrayContents.compare(a, b); }

    public static boolean deepEquals(Object[] a, Object[] b) { return ArrayContents.deepEquals(a, b); }

    // Hashing and printing

    public static int hashCode(int[] a) { return ArrayContents.hash(a, false); }
    public static int hashCode(long[] a) { return ArrayContents.hash(a, false); }
    public static int hashCode(short[] a) { return ArrayContents.hash(a, false); }
    public static int hashCode(char[] a) { return ArrayContents.hash(a, false); }
    public static int hashCode(byte[] a) { return ArrayContents.hash(a, false); }
    public static int hashCode(double[] a) { return ArrayContents.hash(a, false); }
    public static int hashCode(float[] a) { return ArrayContents.hash(a, false); }
    public static int hashCode(boolean[] a) { return ArrayContents.hash(a, false); }
    public static int hashCode(Object[] a) { return ArrayContents.hash(a, false); }
    public static int deepHashCode(Object[] a) { return ArrayContents.hash(a, true); }

    public static String toString(int[] a) { return a == null ? "null" : ArrayContents.text(a.length, i -> "" + a[i]); }
    public static String toString(long[] a) {
        return a == null ? "null" : ArrayContents.text(a.length, i -> "" + a[i]);
    }
    public static String toString(short[] a) {
        return a == null ? "null" : ArrayContents.text(a.length, i -> "" + a[i]);
    }
    public static String toString(char[] a) {
        return a == null ? "null" : ArrayContents.text(a.length, i -> "" + a[i]);
    }
    public static String toString(byte[] a) {
        return a == null ? "null" : ArrayContents.text(a.length, i -> "" + a[i]);
    }
    public static String toString(double[] a) {
        return a == null ? "null" : ArrayContents.text(a.length, i -> "" + a[i]);
    }
    public static String toString(float[] a) {
        return a == null ? "null" : ArrayContents.text(a.length, i -> "" + a[i]);
    }
    public static String toString(boolean[] a) {
        return a == null ? "null" : ArrayContents.text(a.length, i -> "" + a[i]);
    }
    public static String toString(Object[] a) {
        return a == null ? "null" : ArrayContents.text(a.length, i -> "" + a[i]);
    }
    public static String deepToString(Object[] a) { return ArrayContents.deepText(a, new ArrayList<Object>()); }

    public static <T> Stream<T> stream(T[] array) {
        return stream(array, 0, array.length);
    }

    public static <T> Stream<T> stream(T[] array, int from, int to) {
        return new Stream<T>(Feed.slice(array.length, from, to, at -> array[at]));
    }

    public static IntStream stream(int[] array) {
        return stream(array, 0, array.length);
    }

    public static IntStream stream(int[] array, int from, int to) {
        return new IntStream(new Stream<Integer>(Feed.slice(array.length, from, to, at -> array[at])));
    }

    public static LongStream stream(long[] array) {
        return stream(array, 0, array.length);
    }

    public static LongStream stream(long[] array, int from, int to) {
        return new LongStream(new Stream<Long>(Feed.slice(array.length, from, to, at -> array[at])));
    }

    public static DoubleStream stream(double[] array) {
        return stream(array, 0, array.length);
    }

    public static DoubleStream stream(double[] array, int from, int to) {
        return new DoubleStream(new Stream<Double>(Feed.slice(array.length, from, to, at -> array[at])));
    }

    public static <T> Spliterator<T> spliterator(T[] array) { return spliterator(array, 0, array.length); }

    public static <T> Spliterator<T> spliterator(T[] array, int from, int to) {
        return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static Spliterator.OfInt spliterator(int[] array) { return spliterator(array, 0, array.length); }

    public static Spliterator.OfInt spliterator(int[] array, int from, int to) {
        return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static Spliterator.OfLong spliterator(long[] array) { return spliterator(array, 0, array.length); }

    public static Spliterator.OfLong spliterator(long[] array, int from, int to) {
        return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static Spliterator.OfDouble spliterator(double[] array) { return spliterator(array, 0, array.length); }

    public static Spliterator.OfDouble spliterator(double[] array, int from, int to) {
        return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }
}
