package java.util;

import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import racevm.Vm;

/** Checks, copies and searches of index ranges, shared by arrays and lists. */
final class Ranges {
    private Ranges() {}

    static void check(int length, int from, int to) {
        if (from > to) throw reversed(from, to);
        if (from < 0) throw new ArrayIndexOutOfBoundsException(from);
        if (to > length) throw new ArrayIndexOutOfBoundsException(to);
    }

    static void checkSubList(int size, int from, int to) {
        if (from < 0) throw new IndexOutOfBoundsException("fromIndex = " + from);
        if (to > size) throw new IndexOutOfBoundsException("toIndex = " + to);
        if (from > to) throw reversed(from, to);
    }

    private static IllegalArgumentException reversed(int from, int to) {
        return new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
    }

    /** A position lies between elements, so it may equal the size. */
    static void checkPosition(int index, int size) {
        if (index < 0 || index > size) throw outside(index, size);
    }

    static IndexOutOfBoundsException outside(int index, int size) {
        return new IndexOutOfBoundsException("Index: " + index + ", Size: " + size);
    }

    static int length(int from, int to) {
        if (from > to) throw new IllegalArgumentException(from + " > " + to);
        return to - from;
    }

    /** Fills as much of the array {@code target} as {@code source} has elements for, and returns it. */
    static Object copy(Object source, int from, Object target) {
        Vm.arraycopy(source, from, target, 0, Math.min(Vm.arrayLength(source) - from, Vm.arrayLength(target)));
        return target;
    }

    /** The items that are not unwanted. It overwrites the array that it is given. */
    static <E> Object[] without(Object[] items, Predicate<? super E> unwanted) {
        Objects.requireNonNull(unwanted);
        int count = 0;
        for (Object item : items) {
            if (!unwanted.test((E) item)) items[count++] = item;
        }
        return (Object[]) copy(items, 0, new Object[count]);
    }

    /** What {@code toArray(target)} returns for a collection of these items. */
    static <T> T[] deliver(Object[] items, T[] target) {
        if (target.length < items.length) target = (T[]) Vm.newArrayLike(target, items.length);
        Vm.arraycopy(items, 0, target, 0, items.length);
        if (target.length > items.length) target[items.length] = null;
        return target;
    }

    /** Binary search. {@code comparison} tells how the element at an index compares with the key. */
    static int bisect(int length, int from, int to, IntUnaryOperator comparison) {
        check(length, from, to);
        while (from < to) {
            // Rounding down decides which of several equal elements is found.
            int probe = from + (to - from - 1) / 2;
            int sign = comparison.applyAsInt(probe);
            if (sign == 0) return probe;
            if (sign < 0) from = probe + 1;
            else to = probe;
        }
        return ~from;
    }
}
