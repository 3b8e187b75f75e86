package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import racevm.Vm;

/**
 * A deque in a circular array whose length is a power of two.
 *
 * <p>Elements are numbered consecutively from {@code front}, and an element's slot is the low bits of its
 * number. Numbers survive growth and changes at the ends, so, as in Java, an iterator fails only when
 * the element that it wants is gone.
 */
public class ArrayDeque<E> extends AbstractCollection<E> implements Deque<E>, Cloneable, Serializable {
    private Object[] slots = new Object[8];
    private int front;
    private int size;

    public ArrayDeque() {}

    /** The capacity is a hint that nothing can observe. */
    public ArrayDeque(int capacity) {}

    public ArrayDeque(Collection<? extends E> source) {
        for (Object item : source.toArray()) addLast((E) item);
    }

    private E numbered(int number) {
        Object[] ring = slots;
        return (E) ring[number & ring.length - 1];
    }

    private E exchange(int number, Object item) {
        Object[] ring = slots;
        Object old = ring[number & ring.length - 1];
        ring[number & ring.length - 1] = item;
        return (E) old;
    }

    private void makeRoomFor(E item) {
        if (item == null) throw new NullPointerException();
        if (size < slots.length) return;
        Object[] ring = new Object[2 * slots.length];
        for (int i = 0; i < size; i++) ring[front + i & ring.length - 1] = numbered(front + i);
        slots = ring;
    }

    /** Closes the gap from the nearer end, and says whether that was the front. */
    private boolean removeNumbered(int number) {
        int before = number - front, after = --size - before;
        Object carried = null;
        if (before >= after) {
            for (int i = after; i >= 0; i--) carried = exchange(number + i, carried);
            return false;
        }
        for (int i = before; i >= 0; i--) carried = exchange(number - i, carried);
        front++;
        return true;
    }

    public int size() { return size; }

    public boolean isEmpty() { return size == 0; }

    public void addFirst(E item) {
        makeRoomFor(item);
        exchange(--front, item);
        size++;
    }

    public void addLast(E item) {
        makeRoomFor(item);
        exchange(front + size++, item);
    }

    public E pollFirst() {
        if (size <= 0) return null;
        size--;
        return exchange(front++, null);
    }

    public E pollLast() { return size <= 0 ? null : exchange(front + --size, null); }

    public E peekFirst() { return size == 0 ? null : numbered(front); }

    public E peekLast() { return size == 0 ? null : numbered(front + size - 1); }

    public E removeFirst() { return AbstractQueue.present(pollFirst()); }

    public E removeLast() { return AbstractQueue.present(pollLast()); }

    public E getFirst() { return AbstractQueue.present(peekFirst()); }

    public E getLast() { return AbstractQueue.present(peekLast()); }

    public boolean offerFirst(E item) {
        addFirst(item);
        return true;
    }

    public boolean offerLast(E item) {
        addLast(item);
        return true;
    }

    public boolean add(E item) {
        addLast(item);
        return true;
    }

    public boolean addAll(Collection<? extends E> source) {
        Object[] added = source.toArray();
        for (Object item : added) addLast((E) item);
        return added.length > 0;
    }

    public boolean offer(E item) { return offerLast(item); }

    public E remove() { return removeFirst(); }

    public E poll() { return pollFirst(); }

    public E element() { return getFirst(); }

    public E peek() { return peekFirst(); }

    public void push(E item) { addFirst(item); }

    public E pop() { return removeFirst(); }

    public boolean remove(Object item) { return removeFirstOccurrence(item); }

    public boolean removeFirstOccurrence(Object item) { return removeMatch(new Cursor(front, 1), item); }

    public boolean removeLastOccurrence(Object item) { return removeMatch(new Cursor(front + size - 1, -1), item); }

    private boolean removeMatch(Cursor cursor, Object item) {
        while (item != null && cursor.hasNext()) {
            if (!item.equals(cursor.next())) continue;
            cursor.remove();
            return true;
        }
        return false;
    }

    public boolean removeIf(Predicate<? super E> unwanted) { return discard(unwanted); }

    public boolean removeAll(Collection<?> items) {
        Objects.requireNonNull(items);
        return discard(item -> items.contains(item));
    }

    public boolean retainAll(Collection<?> items) {
        Objects.requireNonNull(items);
        return discard(item -> !items.contains(item));
    }

    private boolean discard(Predicate<? super E> unwanted) {
        int start = front, count = size;
        Object[] kept = Ranges.without(toArray(), unwanted);
        if (start + count != front + size) throw new ConcurrentModificationException();
        if (kept.length == count) return false;
        for (int i = 0; i < count; i++) exchange(start + i, i < kept.length ? kept[i] : null);
        front = start;
        size = kept.length;
        return true;
    }

    public void clear() {
        slots = new Object[8];
        size = 0;
    }

    public void forEach(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        int end = front + size;
        for (E item : this) action.accept(item);
        if (end != front + size) throw new ConcurrentModificationException();
    }

    public ArrayDeque<E> clone() {
        ArrayDeque<E> copy = (ArrayDeque<E>) Vm.copy(this);
        copy.slots = (Object[]) Vm.copy(slots);
        return copy;
    }

    public Iterator<E> iterator() { return new Cursor(front, 1); }

    public Iterator<E> descendingIterator() { return new Cursor(front + size - 1, -1); }

    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.NONNULL);
    }

    private final class Cursor implements Iterator<E> {
        private final int step;
        private int upcoming;
        private int remaining = size;
        private boolean removable;

        Cursor(int upcoming, int step) {
            this.upcoming = upcoming;
            this.step = step;
        }

        public boolean hasNext() { return remaining > 0; }

        public E next() {
            if (remaining <= 0) throw new NoSuchElementException();
            checkPresent(upcoming);
            E item = numbered(upcoming);
            upcoming += step;
            remaining--;
            removable = true;
            return item;
        }

        public void remove() {
            if (!removable) throw new IllegalStateException();
            checkPresent(upcoming - step);
            // If the gap is closed from the side that lies ahead, the upcoming element moves into it.
            if (removeNumbered(upcoming - step) == step < 0) upcoming -= step;
            removable = false;
        }

        private void checkPresent(int number) {
            if (number - front < 0 || number - front >= size) throw new ConcurrentModificationException();
        }
    }
}
