package java.util.concurrent;

import java.util.Comparator;
import racevm.Untracked;
import racevm.Vm;

/**
 * A binary heap of elements. Its user keeps other threads out while it compares.
 *
 * <p>Comparing calls the program's code on two elements, which counts as getting both and putting them
 * back. Without those edges, every comparison of mutable fields would be a false race.
 */
@Untracked
final class Heap<E> {
    final Comparator<? super E> order;
    Element<E>[] elements = newArray(8);
    int size;

    private static final class Entry<E> extends Element<E> {
        /** Its index, for as long as it is in the heap. */
        int position;

        Entry(E item) {
            super(item);
        }
    }

    Heap(Comparator<? super E> order) {
        this.order = order;
    }

    @SuppressWarnings("unchecked")
    static <E> Element<E>[] newArray(int length) {
        return (Element<E>[]) new Element<?>[length];
    }

    /** Whether the program's code may look at the element's fields in a comparison or in getDelay. */
    boolean isExposed(Element<E> element) {
        return order != null || !(element.item instanceof ScheduledTask || Element.isValue(element.item));
    }

    @SuppressWarnings("unchecked")
    private int compare(Element<E> left, Element<E> right) {
        if (!isExposed(left)) {
            return ((Comparable<? super E>) left.item).compareTo(right.item);
        }
        int result = order != null
                ? order.compare(left.get(), right.get())
                : ((Comparable<? super E>) left.get()).compareTo(right.get());
        Vm.release(left);
        Vm.release(right);
        return result;
    }

    Element<E> add(E item) {
        Element<E> element = new Entry<>(order == null ? comparable(item) : item);
        makeRoom();
        raise(element, size);
        size++;
        return element;
    }

    private void place(Element<E> element, int index) {
        elements[index] = element;
        ((Entry<E>) element).position = index;
    }

    /** The index of an element that this heap made, or -1 if it has left. */
    int indexOf(Element<E> element) {
        int index = ((Entry<E>) element).position;
        return index < size && elements[index] == element ? index : -1;
    }

    @SuppressWarnings("unchecked")
    private E comparable(E item) {
        return (E) (Comparable<?>) item;
    }

    /** Adds without ordering; {@link #arrange} must follow. */
    void append(E item) {
        makeRoom();
        place(new Entry<>(item), size++);
    }

    void arrange() {
        for (int index = size / 2 - 1; index >= 0; index--) {
            lower(elements[index], index);
        }
    }

    private void makeRoom() {
        if (size == elements.length) {
            Element<E>[] larger = newArray(2 * size);
            Vm.arraycopy(elements, 0, larger, 0, size);
            elements = larger;
        }
    }

    void removeAt(int index) {
        Element<E> moved = elements[--size];
        elements[size] = null;
        if (index < size && lower(moved, index) == index) {
            raise(moved, index);
        }
    }

    /** Drops the marked elements all at once, and orders the rest anew. */
    void removeAll(boolean[] isUnwanted) {
        int count = 0;
        for (int index = 0; index < size; index++) {
            Element<E> element = elements[index];
            elements[index] = null;
            if (index >= isUnwanted.length || !isUnwanted[index]) {
                place(element, count++);
            }
        }
        size = count;
        arrange();
    }

    void clear() {
        elements = newArray(8);
        size = 0;
    }

    /** Finds the place before it moves anything, so that a comparison that throws does no harm. */
    private void raise(Element<E> element, int hole) {
        int rest = hole;
        while (rest > 0 && compare(element, elements[(rest - 1) / 2]) < 0) {
            rest = (rest - 1) / 2;
        }
        for (; hole != rest; hole = (hole - 1) / 2) {
            place(elements[(hole - 1) / 2], hole);
        }
        place(element, rest);
    }

    private int lower(Element<E> element, int hole) {
        for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
            if (child + 1 < size && compare(elements[child], elements[child + 1]) > 0) {
                child++;
            }
            if (compare(element, elements[child]) <= 0) {
                break;
            }
            place(elements[child], hole);
            hole = child;
        }
        place(element, hole);
        return hole;
    }
}
