package racevm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lets system code touch the program's arrays in sight of the detector: this class is plain. */
public final class Tracked {
    private Tracked() {}

    public static char[] copyOf(char[] array, int from, int length) {
        char[] copy = new char[length];
        Vm.arraycopy(array, from, copy, 0, length);
        return copy;
    }

    public static byte[] copyOf(byte[] array, int from, int length) {
        byte[] copy = new byte[length];
        Vm.arraycopy(array, from, copy, 0, length);
        return copy;
    }

    public static <T> T[] copyOf(T[] array) {
        return array.clone();
    }

    public static void copy(Object from, int fromIndex, Object to, int toIndex, int length) {
        Vm.arraycopy(from, fromIndex, to, toIndex, length);
    }

    /** A list that the program may change. */
    public static <T> List<T> listOf(T[] array) {
        return new ArrayList<>(Arrays.asList(array));
    }

    public static <T> T element(T[] array, int index) {
        return array[index];
    }
}
