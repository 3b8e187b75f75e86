package java.util;

import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** Operations on any list, through its public methods alone. */
final class ListAlgorithms {
    private static final int SHORT_LIST = 100;

    private ListAlgorithms() {}

    static boolean isSlowToIndex(List<?> list) {
        if (list instanceof AbstractList<?> known) return known.isSlowToIndex();
        return !(list instanceof RandomAccess) && list.size() > SHORT_LIST;
    }

    static int endIndex(List<?> list, boolean last) {
        int size = list.size();
        if (size == 0) throw new NoSuchElementException();
        return last ? size - 1 : 0;
    }

    /**
     * Replaces the leading elements. It prefers {@code set}: a synchronized list does not guard its
     * iterator, and a copy-on-write list's cannot write.
     */
    static void overwrite(List<?> list, Object[] items) {
        List<Object> target = (List<Object>) list;
        if (isSlowToIndex(list)) {
            ListIterator<Object> cursor = target.listIterator();
            for (Object item : items) {
                cursor.next();
                cursor.set(item);
            }
        } else {
            for (int i = 0; i < items.length; i++) target.set(i, items[i]);
        }
    }

    static void swap(List<?> list, int i, int j) {
        List<Object> target = (List<Object>) list;
        Object first = target.get(i);
        target.set(i, target.set(j, first));
    }

    /** Lets {@code change} work by index, on a copy if the list is slow to index. */
    static void rearrange(List<?> list, Consumer<List<?>> change) {
        if (!isSlowToIndex(list)) {
            change.accept(list);
            return;
        }
        List<Object> copy = new ArrayList<Object>(list);
        change.accept(copy);
        overwrite(list, copy.toArray());
    }

    static void reverse(List<?> list, int from, int to) {
        for (int left = from, right = to - 1; left < right; left++, right--) swap(list, left, right);
    }

    static void rotate(List<?> list, int distance) {
        int size = list.size();
        int shift = size == 0 ? 0 : Math.floorMod(distance, size);
        if (shift == 0) return;
        reverse(list, 0, size);
        reverse(list, 0, shift);
        reverse(list, shift, size);
    }

    /** Fisher and Yates's shuffle from the far end, which is the one that Java specifies. */
    static void shuffle(List<?> list, RandomGenerator random) {
        for (int last = list.size() - 1; last > 0; last--) swap(list, last, random.nextInt(last + 1));
    }

    /** The first or the last index at which {@code part} occurs in {@code list}, or -1. */
    static int find(List<?> list, List<?> part, boolean last) {
        Object[] items = list.toArray(), wanted = part.toArray();
        int starts = items.length - wanted.length + 1;
        for (int tried = 0; tried < starts; tried++) {
            int start = last ? starts - 1 - tried : tried;
            if (ArrayContents.mismatch(wanted, 0, wanted.length, items, start, start + wanted.length) < 0) return start;
        }
        return -1;
    }
}
