package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import racevm.Vm;

/**
 * A list in a growing array.
 *
 * <p>Every read looks at {@code size} and every change of structure writes it, so the two always race.
 * Setting different elements does not.
 */
public class ArrayList<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    private Object[] items;
    private int size;

    public ArrayList() { items = new Object[4]; }

    public ArrayList(int capacity) {
        if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        items = new Object[capacity];
    }

    public ArrayList(Collection<? extends E> source) {
        Object[] given = source.toArray();
        size = given.length;
        items = new Object[size];
        Vm.arraycopy(given, 0, items, 0, size);
    }

    public int size() { return size; }

    public boolean isEmpty() { return size == 0; }

    public E get(int index) {
        if (index < 0 || index >= size) throw noElementAt(index);
        return (E) items[index];
    }

    public E set(int index, E item) {
        if (index < 0 || index >= size) throw noElementAt(index);
        Object old = items[index];
        items[index] = item;
        return (E) old;
    }

    private IndexOutOfBoundsException noElementAt(int index) { return Objects.outOfBounds("Index " + index, size); }

    public boolean contains(Object item) { return indexOf(item) >= 0; }

    public int indexOf(Object item) { return firstMatch(item); }

    private int firstMatch(Object item) {
        for (int i = 0; i < size; i++) {
            if (item == null ? items[i] == null : item.equals(items[i])) return i;
        }
        return -1;
    }

    public int lastIndexOf(Object item) {
        int index = size - 1;
        while (index >= 0 && !Objects.equals(item, items[index])) index--;
        return index;
    }

    public boolean add(E item) {
        int end = size;
        Object[] room = items;
        if (end >= room.length) room = reallocate(2 * end + 4);
        room[end] = item;
        size = end + 1;
        modCount++;
        return true;
    }

    public void add(int index, E item) {
        Ranges.checkPosition(index, size);
        openGap(index, 1)[index] = item;
    }

    public boolean addAll(Collection<? extends E> source) {
        Object[] added = source.toArray();
        return insertAll(size, added);
    }

    public boolean addAll(int index, Collection<? extends E> source) {
        Ranges.checkPosition(index, size);
        return insertAll(index, source.toArray());
    }

    private boolean insertAll(int index, Object[] added) {
        Vm.arraycopy(added, 0, openGap(index, added.length), index, added.length);
        return added.length > 0;
    }

    private Object[] openGap(int index, int width) {
        int end = size;
        Object[] room = items;
        if (end + width > room.length) room = reallocate(2 * end + width);
        Shift.within(room, index, index + width, end - index);
        size = end + width;
        modCount++;
        return room;
    }

    private Object[] reallocate(int capacity) {
        Object[] old = items, fresh = new Object[capacity];
        Vm.arraycopy(old, 0, fresh, 0, Math.min(old.length, capacity));
        items = fresh;
        return fresh;
    }

    public void ensureCapacity(int capacity) {
        if (capacity <= items.length) return;
        reallocate(Math.max(capacity, 2 * size));
        modCount++;
    }

    public void trimToSize() {
        reallocate(size);
        modCount++;
    }

    public E remove(int index) {
        if (index < 0 || index >= size) throw noElementAt(index);
        Object old = items[index];
        closeGap(index, index + 1);
        return (E) old;
    }

    public boolean remove(Object item) {
        int index = firstMatch(item);
        if (index >= 0) closeGap(index, index + 1);
        return index >= 0;
    }

    public void clear() { closeGap(0, size); }

    protected void removeRange(int from, int to) {
        if (from > to) throw new IndexOutOfBoundsException("From Index: " + from + " > To Index: " + to);
        closeGap(from, to);
    }

    private void closeGap(int from, int to) {
        int end = size, newEnd = end - (to - from);
        Object[] room = items;
        if (to < end) Shift.within(room, to, from, end - to);
        for (int i = newEnd; i < end; i++) room[i] = null;
        size = newEnd;
        modCount++;
    }

    public boolean removeAll(Collection<?> others) {
        Objects.requireNonNull(others);
        return discard(item -> others.contains(item));
    }

    public boolean retainAll(Collection<?> others) {
        Objects.requireNonNull(others);
        return discard(item -> !others.contains(item));
    }

    public boolean removeIf(Predicate<? super E> unwanted) {
        Objects.requireNonNull(unwanted);
        return discard(unwanted);
    }

    /** Asks about every element before it moves any, since the predicate may read the list. */
    private boolean discard(Predicate<? super E> unwanted) {
        int version = modCount, end = size, count = 0;
        Object[] kept = new Object[end];
        for (int i = 0; i < end; i++) {
            E item = (E) items[i];
            if (!unwanted.test(item)) kept[count++] = item;
        }
        expectVersion(version);
        if (count == end) return false;
        items = kept;
        size = count;
        modCount++;
        return true;
    }

    public void forEach(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        int version = modCount;
        for (int i = 0; i < size && modCount == version; i++) action.accept((E) items[i]);
        expectVersion(version);
    }

    public void replaceAll(UnaryOperator<E> operator) {
        Objects.requireNonNull(operator);
        int version = modCount;
        for (int i = 0; i < size && modCount == version; i++) items[i] = operator.apply((E) items[i]);
        expectVersion(version);
        modCount++;
    }

    public void sort(Comparator<? super E> order) {
        int version = modCount;
        Object[] sorted = copyOfItems();
        ObjectSort.sort(sorted, 0, sorted.length, order);
        expectVersion(version);
        items = sorted;
        modCount++;
    }

    public Object[] toArray() { return copyOfItems(); }

    private Object[] copyOfItems() {
        Object[] copy = new Object[size], room = items;
        Vm.arraycopy(room, 0, copy, 0, Math.min(copy.length, room.length));
        return copy;
    }

    public Object clone() {
        ArrayList<E> copy = (ArrayList<E>) Vm.copy(this);
        copy.items = copyOfItems();
        return copy;
    }

    public Spliterator<E> spliterator() { return new ListSpliterator<E>(this); }

    public Iterator<E> iterator() { return new Cursor(); }

    /** The plain iterator, kept free of calls because for-each loops spend their time in it. */
    private final class Cursor implements Iterator<E> {
        private int position;
        private int current = -1;
        private int version = modCount;

        public boolean hasNext() { return position != size; }

        public E next() {
            if (version != modCount) throw new ConcurrentModificationException();
            int index = position;
            if (index >= size) throw new NoSuchElementException();
            current = index;
            position = index + 1;
            return (E) items[index];
        }

        public void remove() {
            if (current < 0) throw new IllegalStateException();
            expectVersion(version);
            ArrayList.this.remove(current);
            position = current;
            current = -1;
            version = modCount;
        }
    }
}
