package racevm;

import java.util.ArrayList;
import java.util.List;

/** Reads arrays of any type, for assertions. This class is plain, so the detector sees the reads. */
public final class ArrayValues {
    private ArrayValues() {}

    public static boolean isArray(Object value) {
        return value != null && value.getClass().isArray();
    }

    public static int length(Object array) {
        return Vm.arrayLength(array);
    }

    public static Object get(Object array, int index) {
        if (array instanceof Object[] objects) return objects[index];
        if (array instanceof int[] ints) return ints[index];
        if (array instanceof long[] longs) return longs[index];
        if (array instanceof double[] doubles) return doubles[index];
        if (array instanceof float[] floats) return floats[index];
        if (array instanceof char[] chars) return chars[index];
        if (array instanceof byte[] bytes) return bytes[index];
        if (array instanceof short[] shorts) return shorts[index];
        return ((boolean[]) array)[index];
    }

    /** Null for null. */
    public static <T> List<T> toList(Object array) {
        if (array == null) {
            return null;
        }
        List<T> list = new ArrayList<>();
        for (int i = 0; i < length(array); i++) {
            list.add((T) get(array, i));
        }
        return list;
    }

    /** Like {@code Objects.equals}, but compares arrays by their elements. */
    public static boolean areEqual(Object first, Object second) {
        if (!isArray(first) || !isArray(second)) {
            return first == null ? second == null : first.equals(second);
        }
        if (length(first) != length(second)) {
            return false;
        }
        for (int i = 0; i < length(first); i++) {
            if (!areEqual(get(first, i), get(second, i))) {
                return false;
            }
        }
        return true;
    }

    /** Like {@code String.valueOf}, but shows the elements of arrays. */
    public static String toString(Object value) {
        if (!isArray(value)) {
            return String.valueOf(value);
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < length(value); i++) {
            text.append(i == 0 ? "" : ", ").append(toString(get(value, i)));
        }
        return text.append("]").toString();
    }
}
