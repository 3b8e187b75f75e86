package java.util;

import java.io.Serializable;
import racevm.Newer;
import racevm.Vm;

/**
 * A list of doubly linked nodes, joined into a ring by one node that holds no element.
 *
 * <p>Public methods never call one another where Java's do not, because subclasses override them.
 */
public class LinkedList<E> extends AbstractSequentialList<E> implements List<E>, Deque<E>, Cloneable, Serializable {
    private Link<E> ring = newRing();
    private int size;

    private static final class Link<E> {
        E item;
        Link<E> before, after;
    }

    public LinkedList() {}

    public LinkedList(Collection<? extends E> source) { addAll(source); }

    private Link<E> newRing() {
        Link<E> link = new Link<E>();
        link.before = link;
        link.after = link;
        return link;
    }

    private void insertBefore(Link<E> successor, E item) {
        Link<E> link = new Link<E>(), predecessor = successor.before;
        link.item = item;
        link.before = predecessor;
        link.after = successor;
        predecessor.after = link;
        successor.before = link;
        size++;
        modCount++;
    }

    private E cutOut(Link<E> link) {
        Link<E> predecessor = link.before, successor = link.after;
        predecessor.after = successor;
        successor.before = predecessor;
        size--;
        modCount++;
        return link.item;
    }

    /** The link after a position, reached from the nearer end. */
    private Link<E> linkAfter(int position) {
        Ranges.checkPosition(position, size);
        Link<E> link = ring;
        if (position < size / 2) {
            for (int steps = position; steps >= 0; steps--) link = link.after;
        } else {
            for (int steps = size - position; steps > 0; steps--) link = link.before;
        }
        return link;
    }

    private Link<E> linkAt(int index) {
        if (index == size) throw Ranges.outside(index, size);
        return linkAfter(index);
    }

    /** Reading the size here makes a look at either end race with a change at the other. */
    private boolean isElement(Link<E> link) { return size != 0 && link != ring; }

    private Link<E> required(Link<E> link) {
        if (!isElement(link)) throw new NoSuchElementException();
        return link;
    }

    private E itemOrNull(Link<E> link) { return isElement(link) ? link.item : null; }

    private E cutOutOrNull(Link<E> link) { return isElement(link) ? cutOut(link) : null; }

    // As a list

    public int size() { return size; }

    public E get(int index) { return linkAt(index).item; }

    public E set(int index, E item) {
        Link<E> link = linkAt(index);
        E old = link.item;
        link.item = item;
        return old;
    }

    public boolean add(E item) {
        insertBefore(ring, item);
        return true;
    }

    public void add(int index, E item) { insertBefore(linkAfter(index), item); }

    public boolean addAll(Collection<? extends E> source) { return addAll(size, source); }

    public boolean addAll(int index, Collection<? extends E> source) {
        Link<E> successor = linkAfter(index);
        Object[] added = source.toArray();
        for (Object item : added) insertBefore(successor, (E) item);
        return added.length > 0;
    }

    public E remove(int index) { return cutOut(linkAt(index)); }

    public boolean remove(Object item) {
        for (Link<E> link = ring.after; isElement(link); link = link.after) {
            if (!Objects.equals(item, link.item)) continue;
            cutOut(link);
            return true;
        }
        return false;
    }

    public void clear() {
        ring.before = ring;
        ring.after = ring;
        size = 0;
        modCount++;
    }

    public boolean contains(Object item) { return indexOf(item) >= 0; }

    public int indexOf(Object item) {
        int index = 0;
        for (Link<E> link = ring.after; isElement(link); link = link.after, index++) {
            if (Objects.equals(item, link.item)) return index;
        }
        return -1;
    }

    public Object[] toArray() {
        Object[] items = new Object[size];
        Link<E> link = ring.after;
        for (int i = 0; i < items.length; i++, link = link.after) items[i] = link.item;
        return items;
    }

    public Object clone() {
        LinkedList<E> copy = (LinkedList<E>) Vm.copy(this);
        copy.ring = newRing();
        copy.size = 0;
        for (Object item : toArray()) copy.add((E) item);
        return copy;
    }

    // As a deque

    public void addFirst(E item) { insertBefore(ring.after, item); }

    public void addLast(E item) { insertBefore(ring, item); }

    public boolean offerFirst(E item) {
        addFirst(item);
        return true;
    }

    public boolean offerLast(E item) {
        addLast(item);
        return true;
    }

    public E getFirst() { return required(ring.after).item; }

    public E getLast() { return required(ring.before).item; }

    public E peekFirst() { return itemOrNull(ring.after); }

    public E peekLast() { return itemOrNull(ring.before); }

    public E removeFirst() { return cutOut(required(ring.after)); }

    public E removeLast() { return cutOut(required(ring.before)); }

    public E pollFirst() { return cutOutOrNull(ring.after); }

    public E pollLast() { return cutOutOrNull(ring.before); }

    public boolean removeFirstOccurrence(Object item) { return remove(item); }

    public boolean removeLastOccurrence(Object item) {
        int index = lastIndexOf(item);
        if (index >= 0) cutOut(linkAt(index));
        return index >= 0;
    }

    public boolean offer(E item) { return add(item); }

    public E element() { return getFirst(); }

    public E peek() { return itemOrNull(ring.after); }

    public E remove() { return removeFirst(); }

    public E poll() { return cutOutOrNull(ring.after); }

    @Newer public LinkedList<E> reversed() { return new ReversedLinkedList<E>(this); }

    public void push(E item) { addFirst(item); }

    public E pop() { return removeFirst(); }

    // Iterators

    public ListIterator<E> listIterator(int index) { return new Cursor(index); }

    public Iterator<E> descendingIterator() {
        Cursor cursor = new Cursor(size);
        return new Iterator<E>() {
            public boolean hasNext() { return cursor.hasPrevious(); }

            public E next() { return cursor.previous(); }

            public void remove() { cursor.remove(); }
        };
    }

    private final class Cursor implements ListIterator<E> {
        private int position;
        private Link<E> upcoming;
        /** The link last returned, or null if it may not be changed. */
        private Link<E> current;
        private int version = modCount;

        Cursor(int position) {
            this.position = position;
            upcoming = linkAfter(position);
        }

        public boolean hasNext() { return position < size; }

        public boolean hasPrevious() { return position > 0; }

        public int nextIndex() { return position; }

        public int previousIndex() { return position - 1; }

        public E next() {
            if (version != modCount) throw new ConcurrentModificationException();
            if (position >= size) throw new NoSuchElementException();
            Link<E> link = upcoming;
            current = link;
            upcoming = link.after;
            position++;
            return link.item;
        }

        public E previous() {
            expectVersion(version);
            if (position == 0) throw new NoSuchElementException();
            upcoming = upcoming.before;
            current = upcoming;
            position--;
            return current.item;
        }

        public void set(E item) {
            if (current == null) throw new IllegalStateException();
            expectVersion(version);
            current.item = item;
        }

        public void remove() {
            expectVersion(version);
            if (current == null) throw new IllegalStateException();
            if (current == upcoming) upcoming = current.after;
            else position--;
            cutOut(current);
            current = null;
            version = modCount;
        }

        public void add(E item) {
            expectVersion(version);
            insertBefore(upcoming, item);
            position++;
            current = null;
            version = modCount;
        }
    }
}
