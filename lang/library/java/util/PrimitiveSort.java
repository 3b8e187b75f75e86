package java.util;

/** Quicksort for ints and longs. The other primitive types are sorted as keys of those two. */
final class PrimitiveSort {
    private static final int SHORT_RANGE = 12;

    private PrimitiveSort() {}

    static void sort(int[] a, int from, int to) {
        Ranges.check(a.length, from, to);
        // Recursing into the shorter part only keeps the stack shallow.
        while (to - from > SHORT_RANGE) {
            int split = partition(a, from, to);
            if (split - from < to - split) {
                sort(a, from, split);
                from = split;
            } else {
                sort(a, split, to);
                to = split;
            }
        }
        for (int next = from + 1; next < to; next++) {
            int value = a[next];
            int hole = next;
            for (; hole > from && a[hole - 1] > value; hole--) a[hole] = a[hole - 1];
            a[hole] = value;
        }
    }

    private static int partition(int[] a, int from, int to) {
        int pivot = a[pivotIndex(from, to)];
        int left = from, right = to - 1;
        while (true) {
            while (left < to - 1 && a[left] < pivot) left++;
            while (right > from && a[right] > pivot) right--;
            if (left >= right) return Math.min(right + 1, to - 1);
            int moved = a[left];
            a[left++] = a[right];
            a[right--] = moved;
        }
    }

    static void sort(long[] a, int from, int to) {
        Ranges.check(a.length, from, to);
        // Recursing into the shorter part only keeps the stack shallow.
        while (to - from > SHORT_RANGE) {
            int split = partition(a, from, to);
            if (split - from < to - split) {
                sort(a, from, split);
                from = split;
            } else {
                sort(a, split, to);
                to = split;
            }
        }
        for (int next = from + 1; next < to; next++) {
            long value = a[next];
            int hole = next;
            for (; hole > from && a[hole - 1] > value; hole--) a[hole] = a[hole - 1];
            a[hole] = value;
        }
    }

    private static int partition(long[] a, int from, int to) {
        long pivot = a[pivotIndex(from, to)];
        int left = from, right = to - 1;
        while (true) {
            while (left < to - 1 && a[left] < pivot) left++;
            while (right > from && a[right] > pivot) right--;
            if (left >= right) return Math.min(right + 1, to - 1);
            long moved = a[left];
            a[left++] = a[right];
            a[right--] = moved;
        }
    }

    /** A scattered index short of the last, so that no everyday pattern makes the sort quadratic. */
    private static int pivotIndex(int from, int to) {
        return from + ((from * 31 + to) * 0x9E3779B9 >>> 1) % (to - from - 1);
    }

    static void sort(short[] a, int from, int to) {
        Ranges.check(a.length, from, to);
        int[] keys = new int[to - from];
        for (int i = from; i < to; i++) keys[i - from] = a[i];
        sort(keys, 0, keys.length);
        for (int i = from; i < to; i++) a[i] = (short) keys[i - from];
    }

    static void sort(char[] a, int from, int to) {
        Ranges.check(a.length, from, to);
        int[] keys = new int[to - from];
        for (int i = from; i < to; i++) keys[i - from] = a[i];
        sort(keys, 0, keys.length);
        for (int i = from; i < to; i++) a[i] = (char) keys[i - from];
    }

    static void sort(byte[] a, int from, int to) {
        Ranges.check(a.length, from, to);
        int[] keys = new int[to - from];
        for (int i = from; i < to; i++) keys[i - from] = a[i];
        sort(keys, 0, keys.length);
        for (int i = from; i < to; i++) a[i] = (byte) keys[i - from];
    }

    static void sort(float[] a, int from, int to) {
        Ranges.check(a.length, from, to);
        int[] keys = new int[to - from];
        for (int i = from; i < to; i++) keys[i - from] = flipNegative(Float.floatToIntBits(a[i]));
        sort(keys, 0, keys.length);
        for (int i = from; i < to; i++) a[i] = Float.intBitsToFloat(flipNegative(keys[i - from]));
    }

    static void sort(double[] a, int from, int to) {
        Ranges.check(a.length, from, to);
        long[] keys = new long[to - from];
        for (int i = from; i < to; i++) keys[i - from] = flipNegative(Double.doubleToLongBits(a[i]));
        sort(keys, 0, keys.length);
        for (int i = from; i < to; i++) a[i] = Double.longBitsToDouble(flipNegative(keys[i - from]));
    }

    /** Makes the bits of floating-point numbers order as the numbers do. It is its own inverse. */
    private static int flipNegative(int bits) { return bits < 0 ? bits ^ Integer.MAX_VALUE : bits; }

    private static long flipNegative(long bits) { return bits < 0 ? bits ^ Long.MAX_VALUE : bits; }
}
