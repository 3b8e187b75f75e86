package java.util.concurrent;

import java.util.AbstractQueue;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;
import racevm.Concurrent;
import racevm.Require;
import racevm.Untracked;
import racevm.Vm;

/** The doubly linked list behind all first-in-first-out queues and deques. */
@Concurrent
abstract class LinkedElements<E> extends AbstractQueue<E> {
    static final boolean FRONT = true;
    static final boolean BACK = false;

    private Node<E> head;
    private Node<E> tail;
    int length;

    /** A removed node keeps its links, so that an iterator which stands on it can go on. */
    static final class Node<E> extends Element<E> {
        Node<E> previous;
        Node<E> next;
        boolean removed;

        Node(E item) {
            super(item);
        }

        Node<E> awayFrom(boolean end) {
            Node<E> node = this;
            do {
                node = end == FRONT ? node.next : node.previous;
            } while (node != null && node.removed);
            return node;
        }
    }

    boolean hasRoom() {
        return true;
    }

    boolean hasElement() {
        return length > 0;
    }

    /** Called after a node was linked or unlinked. */
    void changed(Node<E> node) {}

    final Node<E> link(E item, boolean end) {
        Node<E> node = new Node<>(item);
        if (length++ == 0) {
            head = tail = node;
        } else if (end == BACK) {
            node.previous = tail;
            tail = tail.next = node;
        } else {
            node.next = head;
            head = head.previous = node;
        }
        changed(node);
        return node;
    }

    final void unlink(Node<E> node) {
        if (node.previous == null) {
            head = node.next;
        } else {
            node.previous.next = node.next;
        }
        if (node.next == null) {
            tail = node.previous;
        } else {
            node.next.previous = node.previous;
        }
        node.removed = true;
        length--;
        changed(node);
    }

    private Node<E> nodeAt(boolean end) {
        return end == FRONT ? head : tail;
    }

    final E unlinkAt(boolean end) {
        Node<E> node = end == FRONT ? head : tail;
        unlink(node);
        return node.get();
    }

    final boolean offerAt(E item, boolean end) {
        if (item == null) {
            throw new NullPointerException();
        }
        if (!hasRoom()) {
            return false;
        }
        link(item, end);
        return true;
    }

    final E pollAt(boolean end) {
        return hasElement() ? unlinkAt(end) : null;
    }

    final E peekAt(boolean end) {
        return length == 0 ? null : nodeAt(end).get();
    }

    final void linkAll(Collection<? extends E> items) {
        for (E item : items) {
            link(Require.nonNull(item), BACK);
        }
    }

    /** The elements that addAll is to add, of which it adds none if one is null. */
    @SuppressWarnings("unchecked")
    final E[] checked(Collection<? extends E> items) {
        Require.argument(items != this);
        Object[] added = items.toArray();
        for (Object item : added) {
            Require.nonNull(item);
        }
        return (E[]) added;
    }

    final boolean appendAtOnce(Collection<? extends E> items) {
        E[] added = checked(items);
        Vm.switchPoint();
        for (E item : added) {
            link(item, BACK);
        }
        return added.length > 0;
    }

    static <E> E orNoSuchElement(E item) {
        if (item == null) {
            throw new NoSuchElementException();
        }
        return item;
    }

    private Node<E> findFrom(boolean end, Object item) {
        Node<E> node = item == null ? null : nodeAt(end);
        while (node != null && !(node.matches(item) && !node.removed)) {
            node = node.awayFrom(end);
        }
        return node;
    }

    final boolean removeFrom(boolean end, Object item) {
        Node<E> node = findFrom(end, item);
        if (node != null) {
            unlink(node);
        }
        return node != null;
    }

    final Iterator<E> iteratorFrom(boolean end) {
        return new Cursor(end);
    }

    @Override
    public boolean offer(E item) {
        return offerAt(item, BACK);
    }

    @Override
    public E poll() {
        return hasElement() ? unlinkAt(FRONT) : null;
    }

    @Override
    public E peek() {
        return peekAt(FRONT);
    }

    @Override
    public int size() {
        return length;
    }

    @Override
    public boolean contains(Object item) {
        return findFrom(FRONT, item) != null;
    }

    @Override
    public boolean remove(Object item) {
        return removeFrom(FRONT, item);
    }

    @Override
    public void clear() {
        while (length > 0) {
            unlink(head);
        }
    }

    @Override
    public Iterator<E> iterator() {
        return new Cursor(FRONT);
    }

    @Override
    public Object[] toArray() {
        Object[] items = new Object[length];
        int count = 0;
        for (Node<E> node = head; node != null; node = node.next) {
            items[count++] = node.get();
        }
        return items;
    }

    @Override
    public String toString() {
        return Arrays.toString(toArray());
    }

    /** Holds the next node in advance, so that next keeps the promise of hasNext. */
    private final class Cursor implements Iterator<E> {
        private final boolean start;
        private Node<E> upcoming;
        private Node<E> returned;

        Cursor(boolean start) {
            this.start = start;
            upcoming = nodeAt(start);
        }

        @Untracked
        @Override
        public boolean hasNext() {
            return upcoming != null;
        }

        @Override
        public E next() {
            returned = orNoSuchElement(upcoming);
            upcoming = returned.awayFrom(start);
            return returned.get();
        }

        @Override
        public void remove() {
            if (returned == null) {
                throw new IllegalStateException();
            }
            if (!returned.removed) {
                unlink(returned);
            }
            returned = null;
        }
    }
}
