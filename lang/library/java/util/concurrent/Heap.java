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

    void add(E item) {
        Element<E> element = new Element<>(order == null ? comparable(item) : item);
        makeRoom();
        raise(element, size);
        size++;
    }

    @SuppressWarnings("unchecked")
    private E comparable(E item) {
        return (E) (Comparable<?>) item;
    }

    /** Adds without ordering; {@link #arrange} must follow. */
    void append(E item) {
        makeRoom();
        elements[size++] = new Element<>(item);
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

    void clear() {
        elements = newArray(8);
        size = 0;
    }

    /** Finds the place before it moves anything, so that a comparison that throws does no harm. */
    private void raise(Element<E> element, int hole) {
        int place = hole;
        while (place > 0 && compare(element, elements[(place - 1) / 2]) < 0) {
            place = (place - 1) / 2;
        }
        for (; hole != place; hole = (hole - 1) / 2) {
            elements[hole] = elements[(hole - 1) / 2];
        }
        elements[place] = element;
    }

    private int lower(Element<E> element, int hole) {
        for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
            if (child + 1 < size && compare(elements[child], elements[child + 1]) > 0) {
                child++;
            }
            if (compare(element, elements[child]) <= 0) {
                break;
            }
            elements[hole] = elements[child];
            hole = child;
        }
        elements[hole] = element;
        return hole;
    }
}
