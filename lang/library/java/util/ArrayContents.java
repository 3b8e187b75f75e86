package java.util;

import java.util.function.IntFunction;
import racevm.Vm;

/** Compares, hashes and prints arrays of any type. */
final class ArrayContents {
    private ArrayContents() {}

    /** The offset of the first difference between two ranges of arrays of one type, or -1. */
    static int mismatch(Object a, int aFrom, int aTo, Object b, int bFrom, int bTo) {
        Ranges.check(Vm.arrayLength(a), aFrom, aTo);
        Ranges.check(Vm.arrayLength(b), bFrom, bTo);
        int common = Math.min(aTo - aFrom, bTo - bFrom);
        int same = 0;
        if (a instanceof int[] x && b instanceof int[] y) {
            while (same < common && x[aFrom + same] == y[bFrom + same]) same++;
        } else if (a instanceof Object[] x && b instanceof Object[] y) {
            while (same < common && Objects.equals(x[aFrom + same], y[bFrom + same])) same++;
        } else {
            while (same < common && bits(a, aFrom + same) == bits(b, bFrom + same)) same++;
        }
        return same == common && aTo - aFrom == bTo - bFrom ? -1 : same;
    }

    static int compare(Object a, Object b) {
        if (a == null || b == null) return compareNulls(a, b);
        int aLength = Vm.arrayLength(a), bLength = Vm.arrayLength(b);
        int at = mismatch(a, 0, aLength, b, 0, bLength);
        if (at < 0 || at == aLength || at == bLength) return aLength - bLength;
        Object x = element(a, at), y = element(b, at);
        return x == null || y == null ? compareNulls(x, y) : ObjectSort.compare(null, x, y);
    }

    private static int compareNulls(Object a, Object b) { return a == b ? 0 : a == null ? -1 : 1; }

    static boolean deepEquals(Object a, Object b) {
        if (a == b) return true;
        if (a == null || b == null) return false;
        if (a instanceof Object[] x && b instanceof Object[] y) {
            if (x.length != y.length) return false;
            for (int i = 0; i < x.length; i++) {
                if (!deepEquals(x[i], y[i])) return false;
            }
            return true;
        }
        if (!isArray(a)) return a.equals(b);
        return Vm.classOf(a) == Vm.classOf(b) && mismatch(a, 0, Vm.arrayLength(a), b, 0, Vm.arrayLength(b)) < 0;
    }

    static int hash(Object array, boolean deep) {
        if (array == null) return 0;
        int hash = 1;
        for (int i = 0, length = Vm.arrayLength(array); i < length; i++) {
            Object item = element(array, i);
            hash = 31 * hash + (deep && isArray(item) ? hash(item, true) : Objects.hashCode(item));
        }
        return hash;
    }

    static String text(int length, IntFunction<String> itemText) {
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < length; i++) text.append(i == 0 ? "" : ", ").append(itemText.apply(i));
        return text.append("]").toString();
    }

    /** {@code enclosing} holds the arrays being printed, since an array may contain itself. */
    static String deepText(Object item, List<Object> enclosing) {
        if (!isArray(item)) return String.valueOf(item);
        if (enclosing.contains(item)) return "[...]";
        enclosing.add(item);
        String text = text(Vm.arrayLength(item), i -> deepText(element(item, i), enclosing));
        enclosing.remove(enclosing.size() - 1);
        return text;
    }

    private static boolean isArray(Object item) { return item != null && Vm.componentType(Vm.classOf(item)) != null; }

    private static Object element(Object array, int index) {
        if (array instanceof Object[] a) return a[index];
        if (array instanceof int[] a) return Integer.valueOf(a[index]);
        if (array instanceof long[] a) return Long.valueOf(a[index]);
        if (array instanceof double[] a) return Double.valueOf(a[index]);
        if (array instanceof char[] a) return Character.valueOf(a[index]);
        if (array instanceof byte[] a) return Byte.valueOf(a[index]);
        if (array instanceof float[] a) return Float.valueOf(a[index]);
        if (array instanceof short[] a) return Short.valueOf(a[index]);
        return Boolean.valueOf(((boolean[]) array)[index]);
    }

    /** A number that is the same for two primitive elements just when their boxes are equal. */
    private static long bits(Object array, int index) {
        if (array instanceof double[] a) return Double.doubleToLongBits(a[index]);
        if (array instanceof long[] a) return a[index];
        if (array instanceof char[] a) return a[index];
        if (array instanceof byte[] a) return a[index];
        if (array instanceof float[] a) return Float.floatToIntBits(a[index]);
        if (array instanceof short[] a) return a[index];
        return ((boolean[]) array)[index] ? 1 : 0;
    }
}
