package java.util;

import racevm.Vm;

/**
 * A stable merge sort. A null comparator means the natural order.
 *
 * <p>Short ranges are sorted by binary insertion after their leading run. That asks the questions that
 * Java asks, so a short list comes out the same even under a comparator that breaks its contract.
 */
final class ObjectSort {
    private static final int SHORT_RANGE = 32;

    private ObjectSort() {}

    static int compare(Comparator<?> order, Object a, Object b) {
        return order == null ? ((Comparable<Object>) a).compareTo(b) : ((Comparator<Object>) order).compare(a, b);
    }

    static void sort(Object[] a, int from, int to, Comparator<?> order) {
        Ranges.check(a.length, from, to);
        if (to - from < 2) return;
        if (to - from < SHORT_RANGE) {
            for (int next = orderLeadingRun(a, from, to, order); next < to; next++) insert(a, from, next, order);
            return;
        }
        int middle = (from + to) >>> 1;
        sort(a, from, middle, order);
        sort(a, middle, to, order);
        if (compare(order, a[middle], a[middle - 1]) < 0) merge(a, from, middle, to, order);
    }

    /** Returns the end of the leading run, having turned it round if it was falling. */
    private static int orderLeadingRun(Object[] a, int from, int to, Comparator<?> order) {
        boolean falling = compare(order, a[from + 1], a[from]) < 0;
        int end = from + 2;
        while (end < to && (compare(order, a[end], a[end - 1]) < 0) == falling) end++;
        for (int left = from, right = end - 1; falling && left < right; left++, right--) {
            Object moved = a[left];
            a[left] = a[right];
            a[right] = moved;
        }
        return end;
    }

    private static void insert(Object[] a, int from, int next, Comparator<?> order) {
        Object item = a[next];
        int place = from;
        for (int end = next; place < end; ) {
            int probe = (place + end) >>> 1;
            if (compare(order, item, a[probe]) < 0) end = probe;
            else place = probe + 1;
        }
        Vm.arraycopy(a, place, a, place + 1, next - place);
        a[place] = item;
    }

    private static void merge(Object[] a, int from, int middle, int to, Comparator<?> order) {
        Object[] front = (Object[]) Ranges.copy(a, from, new Object[middle - from]);
        int taken = 0, back = middle, out = from;
        while (taken < front.length) {
            a[out++] = back < to && compare(order, a[back], front[taken]) < 0 ? a[back++] : front[taken++];
        }
    }
}
