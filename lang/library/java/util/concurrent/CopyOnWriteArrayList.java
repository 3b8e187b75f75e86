package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import racevm.Concurrent;
import racevm.Guard;
import racevm.Require;
import racevm.Vm;

/** Adding an element is ordered before getting that element. Readers never wait. */
@Concurrent
public class CopyOnWriteArrayList<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    private final Guard writers = new Guard();

    /** Replaced by each write, and never changed. */
    private Element<E>[] elements;

    public CopyOnWriteArrayList() {
        elements = Heap.newArray(0);
    }

    public CopyOnWriteArrayList(Collection<? extends E> items) {
        elements = wrap(items.toArray());
    }

    public CopyOnWriteArrayList(E[] items) {
        elements = wrap(items);
    }

    @SuppressWarnings("unchecked")
    private Element<E>[] wrap(Object[] items) {
        Element<E>[] wrapped = Heap.newArray(items.length);
        for (int i = 0; i < items.length; i++) {
            wrapped[i] = new Element<E>((E) items[i]);
        }
        return wrapped;
    }

    /** Replaces {@code count} elements at {@code index} by {@code items}. */
    private void splice(int index, int count, Object[] items) {
        Element<E>[] copy = Heap.newArray(elements.length - count + items.length);
        Vm.arraycopy(elements, 0, copy, 0, index);
        Vm.arraycopy(wrap(items), 0, copy, index, items.length);
        Vm.arraycopy(elements, index + count, copy, index + items.length, elements.length - index - count);
        replaceElements(copy);
    }

    /** A change of size makes the sublists stale. */
    private void replaceElements(Element<E>[] replacement) {
        if (replacement.length != elements.length) {
            modCount++;
        }
        elements = replacement;
    }

    private void checkPosition(int index) {
        int size = elements.length;
        if (index < 0 || index > size) {
            throw new IndexOutOfBoundsException("Index: " + index + ", Size: " + size);
        }
    }

    // Reading

    @Override
    public int size() {
        return elements.length;
    }

    @Override
    public E get(int index) {
        return elements[index].get();
    }

    @Override
    public boolean contains(Object item) {
        return search(item, 0, 1) >= 0;
    }

    @Override
    public int indexOf(Object item) {
        return search(item, 0, 1);
    }

    public int indexOf(E item, int from) {
        return search(item, from, 1);
    }

    @Override
    public int lastIndexOf(Object item) {
        return search(item, elements.length - 1, -1);
    }

    public int lastIndexOf(E item, int from) {
        return search(item, from, -1);
    }

    private int search(Object item, int from, int step) {
        Element<E>[] snapshot = elements;
        for (int i = from; step > 0 ? i < snapshot.length : i >= 0; i += step) {
            if (snapshot[i].matches(item)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public Object[] toArray() {
        return Element.itemsOf(elements, elements.length);
    }

    @Override
    public Object clone() {
        CopyOnWriteArrayList<E> copy = new CopyOnWriteArrayList<>();
        copy.elements = elements;
        return copy;
    }

    @Override
    public Iterator<E> iterator() {
        return new Snapshot<E>(elements, 0);
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        checkPosition(index);
        return new Snapshot<E>(elements, index);
    }

    @Override
    public List<E> subList(int from, int to) {
        if (from < 0 || from > to || to > elements.length) {
            throw new IndexOutOfBoundsException();
        }
        return super.subList(from, to);
    }

    // Writing without calling back

    @Override
    public boolean add(E item) {
        writers.awaitQuiet();
        splice(elements.length, 0, new Object[] {item});
        return true;
    }

    @Override
    public void add(int index, E item) {
        writers.awaitQuiet();
        checkPosition(index);
        splice(index, 0, new Object[] {item});
    }

    @Override
    public boolean addAll(Collection<? extends E> items) {
        Object[] added = items.toArray();
        writers.awaitQuiet();
        splice(elements.length, 0, added);
        return added.length > 0;
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> items) {
        Object[] added = items.toArray();
        writers.awaitQuiet();
        checkPosition(index);
        splice(index, 0, added);
        return added.length > 0;
    }

    @Override
    public E set(int index, E item) {
        writers.awaitQuiet();
        E old = elements[index].get();
        splice(index, 1, new Object[] {item});
        return old;
    }

    @Override
    public E remove(int index) {
        writers.awaitQuiet();
        E old = elements[index].get();
        splice(index, 1, new Object[0]);
        return old;
    }

    @Override
    protected void removeRange(int from, int to) {
        writers.awaitQuiet();
        splice(from, to - from, new Object[0]);
    }

    @Override
    public void clear() {
        writers.awaitQuiet();
        replaceElements(Heap.newArray(0));
    }

    // Writing with other writers kept out

    @Override
    public boolean remove(Object item) {
        writers.enter();
        try {
            int index = search(item, 0, 1);
            if (index >= 0) {
                splice(index, 1, new Object[0]);
            }
            return index >= 0;
        } finally {
            writers.exit();
        }
    }

    public boolean addIfAbsent(E item) {
        return appendAbsent(new Object[] {item}) > 0;
    }

    public int addAllAbsent(Collection<? extends E> items) {
        return appendAbsent(items.toArray());
    }

    private int appendAbsent(Object[] items) {
        writers.enter();
        try {
            CopyOnWriteArrayList<E> draft = new CopyOnWriteArrayList<>();
            draft.elements = elements;
            for (Object item : items) {
                if (draft.search(item, 0, 1) < 0) {
                    draft.splice(draft.elements.length, 0, new Object[] {item});
                }
            }
            int added = draft.elements.length - elements.length;
            replaceElements(draft.elements);
            return added;
        } finally {
            writers.exit();
        }
    }

    @Override
    public boolean removeIf(Predicate<? super E> unwanted) {
        Require.nonNull(unwanted);
        writers.enter();
        try {
            Element<E>[] before = elements;
            Element<E>[] kept = Heap.newArray(before.length);
            int count = 0;
            for (Element<E> element : before) {
                if (!unwanted.test(element.get())) {
                    kept[count++] = element;
                }
            }
            replaceElements(Heap.newArray(count));
            Vm.arraycopy(kept, 0, elements, 0, count);
            return count < before.length;
        } finally {
            writers.exit();
        }
    }

    @Override
    public boolean removeAll(Collection<?> items) {
        Require.nonNull(items);
        return removeIf(item -> items.contains(item));
    }

    @Override
    public boolean retainAll(Collection<?> items) {
        Require.nonNull(items);
        return removeIf(item -> !items.contains(item));
    }

    @Override
    @SuppressWarnings("unchecked")
    public void replaceAll(UnaryOperator<E> operator) {
        Require.nonNull(operator);
        writers.enter();
        try {
            Object[] items = Element.itemsOf(elements, elements.length);
            for (int i = 0; i < items.length; i++) {
                items[i] = operator.apply((E) items[i]);
            }
            elements = wrap(items);
        } finally {
            writers.exit();
        }
    }

    @Override
    @SuppressWarnings("unchecked")
    public void sort(Comparator<? super E> order) {
        writers.enter();
        try {
            Object[] items = Element.itemsOf(elements, elements.length);
            Arrays.sort(items, (Comparator<Object>) order);
            elements = wrap(items);
        } finally {
            writers.exit();
        }
    }
}
