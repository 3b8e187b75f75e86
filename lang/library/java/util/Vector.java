package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import racevm.Vm;

/** A list in a growing array, with every operation guarded by its own monitor. */
public class Vector<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    protected Object[] elementData;
    protected int elementCount;
    /** How much the array grows by. Zero or less means that it doubles. */
    protected int capacityIncrement;

    public Vector() { this(10, 0); }

    public Vector(int capacity) { this(capacity, 0); }

    public Vector(int capacity, int capacityIncrement) {
        if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        elementData = new Object[capacity];
        this.capacityIncrement = capacityIncrement;
    }

    public Vector(Collection<? extends E> source) {
        this(0, 0);
        insertAll(0, source.toArray());
    }

    // The array. Callers hold the monitor.

    private Object[] copyOfLength(int length) {
        Object[] copy = new Object[length];
        Vm.arraycopy(elementData, 0, copy, 0, Math.min(elementCount, length));
        return copy;
    }

    private void reserve(int needed) {
        int capacity = elementData.length;
        if (needed <= capacity) return;
        elementData = copyOfLength(Math.max(needed, capacity + (capacityIncrement > 0 ? capacityIncrement : capacity)));
    }

    private void openGap(int index, int width) {
        reserve(elementCount + width);
        if (index != elementCount) Shift.within(elementData, index, index + width, elementCount - index);
        elementCount += width;
        modCount++;
    }

    private boolean insertAll(int index, Object[] added) {
        openGap(index, added.length);
        Vm.arraycopy(added, 0, elementData, index, added.length);
        return added.length > 0;
    }

    private void closeGap(int from, int to) {
        Shift.within(elementData, to, from, elementCount - to);
        for (int left = to - from; left > 0; left--) elementData[--elementCount] = null;
        modCount++;
    }

    /** The index check of the methods that are older than List, which word it differently. */
    private void checkElement(int index) {
        if (index >= elementCount) throw new ArrayIndexOutOfBoundsException(index + " >= " + elementCount);
    }

    // Size and capacity

    public synchronized int size() { return elementCount; }

    public synchronized boolean isEmpty() { return elementCount == 0; }

    public synchronized int capacity() { return elementData.length; }

    public synchronized void ensureCapacity(int capacity) {
        if (capacity > 0) modCount++;
        reserve(capacity);
    }

    public synchronized void trimToSize() {
        elementData = copyOfLength(elementCount);
        modCount++;
    }

    public synchronized void setSize(int size) {
        if (size < 0) {
            throw new ArrayIndexOutOfBoundsException(Objects.outOfBounds("Index " + size, capacity()).getMessage());
        }
        if (size > elementCount) openGap(elementCount, size - elementCount);
        else closeGap(size, elementCount);
    }

    // Queries

    public synchronized E get(int index) {
        if (index >= elementCount) throw new ArrayIndexOutOfBoundsException(index);
        return (E) elementData[index];
    }

    public synchronized E elementAt(int index) {
        checkElement(index);
        return (E) elementData[index];
    }

    public synchronized E firstElement() { return (E) elementData[ListAlgorithms.endIndex(this, false)]; }

    public synchronized E lastElement() { return (E) elementData[ListAlgorithms.endIndex(this, true)]; }

    public boolean contains(Object item) { return indexOf(item, 0) >= 0; }

    public synchronized boolean containsAll(Collection<?> items) { return super.containsAll(items); }

    public int indexOf(Object item) { return indexOf(item, 0); }

    public synchronized int indexOf(Object item, int from) {
        for (int i = from; i < elementCount; i++) {
            if (Objects.equals(item, elementData[i])) return i;
        }
        return -1;
    }

    public synchronized int lastIndexOf(Object item) { return lastIndexOf(item, elementCount - 1); }

    public synchronized int lastIndexOf(Object item, int from) {
        if (from >= elementCount) throw new IndexOutOfBoundsException(from + " >= " + elementCount);
        for (int i = from; i >= 0; i--) {
            if (Objects.equals(item, elementData[i])) return i;
        }
        return -1;
    }

    public synchronized void copyInto(Object[] target) { Vm.arraycopy(elementData, 0, target, 0, elementCount); }

    public synchronized Object[] toArray() { return copyOfLength(elementCount); }

    public synchronized <T> T[] toArray(T[] target) { return Ranges.deliver(copyOfLength(elementCount), target); }

    public synchronized void forEach(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        int version = modCount;
        for (int i = 0; i < elementCount && modCount == version; i++) action.accept((E) elementData[i]);
        expectVersion(version);
    }

    public synchronized boolean equals(Object other) { return super.equals(other); }

    public synchronized int hashCode() { return super.hashCode(); }

    public synchronized String toString() { return super.toString(); }

    public synchronized Object clone() {
        Vector<E> copy = (Vector<E>) Vm.copy(this);
        copy.elementData = copyOfLength(elementCount);
        return copy;
    }

    // Changes

    public synchronized E set(int index, E item) {
        if (index >= elementCount) throw new ArrayIndexOutOfBoundsException(index);
        Object old = elementData[index];
        elementData[index] = item;
        return (E) old;
    }

    public synchronized void setElementAt(E item, int index) {
        checkElement(index);
        elementData[index] = item;
    }

    public synchronized boolean add(E item) {
        append(item);
        return true;
    }

    public synchronized void addElement(E item) { append(item); }

    private void append(E item) {
        if (elementCount == elementData.length) reserve(elementCount + 1);
        elementData[elementCount++] = item;
        modCount++;
    }

    public void add(int index, E item) { insertElementAt(item, index); }

    public synchronized void insertElementAt(E item, int index) {
        if (index > elementCount) throw new ArrayIndexOutOfBoundsException(index + " > " + elementCount);
        openGap(index, 1);
        elementData[index] = item;
    }

    /** Reads the source first, so that two vectors can be added to each other without deadlock. */
    public boolean addAll(Collection<? extends E> source) {
        Object[] added = source.toArray();
        synchronized (this) {
            return insertAll(elementCount, added);
        }
    }

    public synchronized boolean addAll(int index, Collection<? extends E> source) {
        if (index < 0 || index > elementCount) throw new ArrayIndexOutOfBoundsException(index);
        return insertAll(index, source.toArray());
    }

    public synchronized E remove(int index) {
        if (index >= elementCount) throw new ArrayIndexOutOfBoundsException(index);
        Object old = elementData[index];
        closeGap(index, index + 1);
        return (E) old;
    }

    public synchronized void removeElementAt(int index) {
        checkElement(index);
        if (index < 0) throw new ArrayIndexOutOfBoundsException(index);
        closeGap(index, index + 1);
    }

    public boolean remove(Object item) { return removeElement(item); }

    public synchronized boolean removeElement(Object item) {
        modCount++;
        int index = indexOf(item);
        if (index >= 0) removeElementAt(index);
        return index >= 0;
    }

    public void clear() { removeAllElements(); }

    public synchronized void removeAllElements() { closeGap(0, elementCount); }

    protected synchronized void removeRange(int from, int to) { closeGap(from, to); }

    public synchronized boolean removeAll(Collection<?> items) {
        Objects.requireNonNull(items);
        return discard(item -> items.contains(item));
    }

    public synchronized boolean retainAll(Collection<?> items) {
        Objects.requireNonNull(items);
        return discard(item -> !items.contains(item));
    }

    public synchronized boolean removeIf(Predicate<? super E> unwanted) { return discard(unwanted); }

    private boolean discard(Predicate<? super E> unwanted) {
        int version = modCount;
        Object[] kept = Ranges.without(copyOfLength(elementCount), unwanted);
        expectVersion(version);
        if (kept.length == elementCount) return false;
        Vm.arraycopy(kept, 0, elementData, 0, kept.length);
        closeGap(kept.length, elementCount);
        return true;
    }

    public synchronized void replaceAll(UnaryOperator<E> operator) {
        super.replaceAll(operator);
        modCount++;
    }

    public synchronized void sort(Comparator<? super E> order) {
        super.sort(order);
        modCount++;
    }

    // Views. Each step of an iterator takes the monitor, so iterating during a change fails but does not race.

    public synchronized List<E> subList(int from, int to) {
        return SynchronizedList.over(super.subList(from, to), this);
    }

    public synchronized Iterator<E> iterator() { return new GuardedCursor(super.listIterator(0)); }

    public synchronized ListIterator<E> listIterator(int index) {
        if (index < 0 || index > elementCount) throw new IndexOutOfBoundsException("Index: " + index);
        return new GuardedCursor(super.listIterator(index));
    }

    public Enumeration<E> elements() {
        return new Enumeration<E>() {
            private int position;

            public boolean hasMoreElements() { return position < size(); }

            public E nextElement() {
                synchronized (Vector.this) {
                    if (position >= elementCount) throw new NoSuchElementException("Vector Enumeration");
                    return (E) elementData[position++];
                }
            }
        };
    }

    private final class GuardedCursor implements ListIterator<E> {
        private final ListIterator<E> cursor;

        GuardedCursor(ListIterator<E> cursor) { this.cursor = cursor; }

        public boolean hasNext() { synchronized (Vector.this) { return cursor.hasNext(); } }
        public E next() { synchronized (Vector.this) { return cursor.next(); } }
        public E previous() { synchronized (Vector.this) { return cursor.previous(); } }
        public void set(E item) { synchronized (Vector.this) { cursor.set(item); } }
        public void add(E item) { synchronized (Vector.this) { cursor.add(item); } }
        public void remove() { synchronized (Vector.this) { cursor.remove(); } }

        public boolean hasPrevious() { return cursor.hasPrevious(); }
        public int nextIndex() { return cursor.nextIndex(); }
        public int previousIndex() { return cursor.previousIndex(); }
    }
}
