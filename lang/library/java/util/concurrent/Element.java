package java.util.concurrent;

import racevm.Untracked;
import racevm.Vm;

/**
 * One element of a concurrent collection. This object's clock orders putting the element before
 * getting it, and says nothing about its neighbours.
 */
@Untracked
class Element<E> {
    final E item;

    Element(E item) {
        this.item = item;
        Vm.release(this);
    }

    /** Whether equals and compareTo of such an object read nothing that could race. */
    static boolean isValue(Object item) {
        return item instanceof String
                || item instanceof Integer
                || item instanceof Long
                || item instanceof Double
                || item instanceof Character
                || item instanceof Boolean
                || item instanceof Float
                || item instanceof Short
                || item instanceof Byte;
    }

    final E get() {
        Vm.acquire(this);
        return item;
    }

    /**
     * Calls the program's equals. That reads the element, so it must follow the put and precede the
     * writes of whoever takes the element later.
     */
    final boolean matches(Object wanted) {
        if (wanted == item || wanted == null || isValue(wanted)) {
            boolean equal = wanted == item || wanted != null && wanted.equals(item);
            if (equal) {
                Vm.acquire(this);
            }
            return equal;
        }
        boolean equal = wanted.equals(get());
        Vm.release(this);
        return equal;
    }

    static Object[] resized(Object[] items, int length) {
        Object[] copy = new Object[length];
        Vm.arraycopy(items, 0, copy, 0, length < items.length ? length : items.length);
        return copy;
    }

    static Object[] itemsOf(Element<?>[] elements, int count) {
        Object[] items = new Object[count];
        for (int i = 0; i < count; i++) {
            items[i] = elements[i].get();
        }
        return items;
    }
}
