package java.util.concurrent;

import java.util.AbstractCollection;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import racevm.Concurrent;
import racevm.Guard;
import racevm.IndexSpliterator;
import racevm.Newer;
import racevm.Preemptible;
import racevm.Require;
import racevm.Untracked;
import racevm.Vm;

/**
 * The operations of a CopyOnWriteArrayList, of its sublists and of its reversed views. Each reads one array
 * of elements that nobody changes, and a writer puts another in its place.
 */
@Concurrent
abstract class CopiedList<E> extends AbstractCollection<E> implements List<E>, RandomAccess {
    /** Shared by a list and its views. */
    Guard writers;

    CopiedList(Guard writers) {
        this.writers = writers;
    }

    abstract Element<E>[] read();

    abstract void write(Element<E>[] elements);

    /** No other writer comes between this and the caller's next call out. */
    private Element<E>[] readToWrite() {
        writers.awaitQuiet();
        return read();
    }

    /** Other writers stay out until the caller leaves the guard. */
    private Element<E>[] readAndEnter() {
        Element<E>[] elements = readToWrite();
        writers.enter();
        return elements;
    }

    @SuppressWarnings("unchecked")
    static <E> Element<E>[] wrap(Object[] items) {
        Element<E>[] wrapped = Heap.newArray(items.length);
        for (int i = 0; i < items.length; i++) {
            wrapped[i] = new Element<E>((E) items[i]);
        }
        return wrapped;
    }

    /** A copy in which {@code inserted} stands for the {@code count} elements at {@code index}. */
    static <E> Element<E>[] spliced(Element<E>[] elements, int index, int count, Element<E>[] inserted) {
        Element<E>[] copy = Heap.newArray(elements.length - count + inserted.length);
        Vm.arraycopy(elements, 0, copy, 0, index);
        Vm.arraycopy(inserted, 0, copy, index, inserted.length);
        Vm.arraycopy(elements, index + count, copy, index + inserted.length, elements.length - index - count);
        return copy;
    }

    static <E> Element<E>[] part(Element<E>[] elements, int from, int to) {
        Element<E>[] copy = Heap.newArray(to - from);
        Vm.arraycopy(elements, from, copy, 0, copy.length);
        return copy;
    }

    static int search(Element<?>[] elements, Object item, int from, int step) {
        for (int i = from; step > 0 ? i < elements.length : i >= 0; i += step) {
            if (elements[i].matches(item)) {
                return i;
            }
        }
        return -1;
    }

    static void checkPosition(int index, int last, int size) {
        if (index < 0 || index > last) {
            throw new IndexOutOfBoundsException("Index: " + index + ", Size: " + size);
        }
    }

    static void checkRange(int from, int to, int size) {
        if (from < 0 || from > to || to > size) {
            throw new IndexOutOfBoundsException();
        }
    }

    E itemAt(Element<E>[] elements, int index) {
        return elements[index].get();
    }

    private static <E> Element<E>[] nonEmpty(Element<E>[] elements) {
        if (elements.length == 0) {
            throw new NoSuchElementException();
        }
        return elements;
    }

    // Reading

    @Override
    public int size() {
        return read().length;
    }

    @Override
    public boolean isEmpty() {
        return size() == 0;
    }

    @Override
    public E get(int index) {
        return itemAt(read(), index);
    }

    @Newer
    @Override
    public E getFirst() {
        return nonEmpty(read())[0].get();
    }

    @Newer
    @Override
    public E getLast() {
        Element<E>[] elements = nonEmpty(read());
        return elements[elements.length - 1].get();
    }

    @Override
    public boolean contains(Object item) {
        return search(read(), item, 0, 1) >= 0;
    }

    @Override
    public boolean containsAll(Collection<?> items) {
        Element<E>[] elements = read();
        for (Object item : Contents.of(items)) {
            if (search(elements, item, 0, 1) < 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int indexOf(Object item) {
        return search(read(), item, 0, 1);
    }

    @Override
    public int lastIndexOf(Object item) {
        Element<E>[] elements = read();
        return search(elements, item, elements.length - 1, -1);
    }

    @Override
    public Object[] toArray() {
        Element<E>[] elements = read();
        return Element.itemsOf(elements, elements.length);
    }

    @Override
    public boolean equals(Object other) {
        return other == this || other instanceof List && Arrays.asList(toArray()).equals(other);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(toArray());
    }

    @Override
    public Iterator<E> iterator() {
        return new Snapshot<E>(read(), 0);
    }

    @Override
    public ListIterator<E> listIterator() {
        return new Snapshot<E>(read(), 0);
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        Element<E>[] elements = read();
        checkPosition(index, elements.length, elements.length);
        return new Snapshot<E>(elements, index);
    }

    @Override
    public Spliterator<E> spliterator() {
        return spliterator(Spliterator.ORDERED);
    }

    final Spliterator<E> spliterator(int traits) {
        Element<E>[] elements = read();
        return new IndexSpliterator<E>(0, elements.length, traits | Spliterator.IMMUTABLE, at -> elements[at].get());
    }

    @Override
    public List<E> subList(int from, int to) {
        checkRange(from, to, readToWrite().length);
        return new CopiedViews.Range<E>(this, from, to);
    }

    @Newer
    @Untracked
    @Override
    public List<E> reversed() {
        return new CopiedViews.Reversed<E>(this);
    }

    // Writing without calling back

    private boolean insert(Element<E>[] elements, int index, Object[] items) {
        checkPosition(index, elements.length, elements.length);
        if (items.length > 0) {
            write(spliced(elements, index, 0, CopiedList.<E>wrap(items)));
        }
        return items.length > 0;
    }

    final boolean append(Object[] items) {
        Element<E>[] elements = readToWrite();
        return insert(elements, elements.length, items);
    }

    private E removeAt(Element<E>[] elements, int index) {
        E old = itemAt(elements, index);
        write(spliced(elements, index, 1, Heap.<E>newArray(0)));
        return old;
    }

    /** Reading them and adding them are separate steps. */
    static Object[] itemsToAdd(Collection<?> items) {
        Object[] added = items.toArray();
        Vm.switchPoint();
        return added;
    }

    @Override
    public boolean add(E item) {
        return append(new Object[] {item});
    }

    @Override
    public void add(int index, E item) {
        insert(readToWrite(), index, new Object[] {item});
    }

    @Newer
    @Override
    public void addLast(E item) {
        append(new Object[] {item});
    }

    @Override
    public boolean addAll(Collection<? extends E> items) {
        return append(itemsToAdd(items));
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> items) {
        Object[] added = itemsToAdd(items);
        return insert(readToWrite(), index, added);
    }

    /** Setting an element to itself publishes it anew, but leaves the sublists valid. */
    @Override
    public E set(int index, E item) {
        Element<E>[] elements = readToWrite();
        E old = itemAt(elements, index);
        if (old == item) {
            Vm.release(elements[index]);
            write(elements);
        } else {
            write(spliced(elements, index, 1, CopiedList.<E>wrap(new Object[] {item})));
        }
        return old;
    }

    @Override
    public E remove(int index) {
        return removeAt(readToWrite(), index);
    }

    @Newer
    @Override
    public E removeFirst() {
        return removeAt(nonEmpty(readToWrite()), 0);
    }

    @Newer
    @Override
    public E removeLast() {
        Element<E>[] elements = nonEmpty(readToWrite());
        return removeAt(elements, elements.length - 1);
    }

    @Override
    public void clear() {
        for (Element<E> element : readToWrite()) {
            element.get();
        }
        write(Heap.<E>newArray(0));
    }

    // Writing with other writers kept out

    /** The first search keeps nobody out, and is all that happens if the item is not there. */
    @Override
    public boolean remove(Object item) {
        Element<E>[] seen = read();
        int index = search(seen, item, 0, 1);
        if (index < 0) {
            return false;
        }
        Element<E>[] elements = readAndEnter();
        try {
            index = elements == seen ? index : search(elements, item, 0, 1);
            if (index >= 0) {
                removeAt(elements, index);
            }
            return index >= 0;
        } finally {
            writers.exit();
        }
    }

    final int appendAbsent(Object[] items) {
        Element<E>[] before = readAndEnter();
        try {
            Element<E>[] draft = before;
            for (Object item : items) {
                if (search(draft, item, 0, 1) < 0) {
                    draft = spliced(draft, draft.length, 0, CopiedList.<E>wrap(new Object[] {item}));
                }
            }
            if (draft != before) {
                write(draft);
            }
            return draft.length - before.length;
        } finally {
            writers.exit();
        }
    }

    @Override
    public boolean removeIf(Predicate<? super E> unwanted) {
        return removeWhere(Require.nonNull(unwanted));
    }

    @Override
    public boolean removeAll(Collection<?> items) {
        return removeWhere(Contents.<E>membership(items, true));
    }

    @Override
    public boolean retainAll(Collection<?> items) {
        return removeWhere(Contents.<E>membership(items, false));
    }

    private boolean removeWhere(Predicate<? super E> unwanted) {
        Element<E>[] before = readAndEnter();
        try {
            Element<E>[] kept = Heap.newArray(before.length);
            int count = 0;
            for (Element<E> element : before) {
                if (!unwanted.test(element.get())) {
                    kept[count++] = element;
                }
            }
            if (read() != before) {
                throw new ConcurrentModificationException();
            }
            if (count < before.length) {
                write(part(kept, 0, count));
            }
            return count < before.length;
        } finally {
            writers.exit();
        }
    }

    @Override
    @SuppressWarnings("unchecked")
    public void replaceAll(UnaryOperator<E> operator) {
        Require.nonNull(operator);
        Element<E>[] elements = readAndEnter();
        try {
            Object[] items = Element.itemsOf(elements, elements.length);
            for (int i = 0; i < items.length; i++) {
                items[i] = operator.apply((E) items[i]);
            }
            write(CopiedList.<E>wrap(items));
        } finally {
            writers.exit();
        }
    }

    @Override
    @Preemptible("the guard keeps other writers out")
    @SuppressWarnings("unchecked")
    public void sort(Comparator<? super E> order) {
        Element<E>[] elements = readAndEnter();
        try {
            Object[] items = Element.itemsOf(elements, elements.length);
            Arrays.sort(items, (Comparator<Object>) order);
            write(CopiedList.<E>wrap(items));
        } finally {
            writers.exit();
        }
    }
}
