package java.util.concurrent;

import java.util.AbstractQueue;
import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.function.Predicate;
import racevm.Concurrent;
import racevm.Require;
import racevm.Untracked;

/**
 * The doubly linked list behind all first-in-first-out queues and deques. {@link BlockingElements} has the
 * operations of those that Java guards with locks, and {@link LockFreeElements} those of the others.
 */
@Concurrent
abstract class LinkedElements<E> extends AbstractQueue<E> {
    static final boolean FRONT = true;
    static final boolean BACK = false;

    static final int TRAITS = Spliterator.CONCURRENT | Spliterator.NONNULL | Spliterator.ORDERED;

    Node<E> head;
    Node<E> tail;
    int length;

    /** A removed node keeps its links, so that an iterator which stands on it can go on. */
    static final class Node<E> extends Element<E> {
        Node<E> previous;
        Node<E> next;
        boolean removed;

        Node(E item) {
            super(item);
        }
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

    final Node<E> nodeAt(boolean end) {
        return end == FRONT ? head : tail;
    }

    /** The next node of a walk that began at {@code start}. A removed node is replaced by the one before it. */
    Node<E> after(Node<E> node, boolean start) {
        while (node != null && node.removed) {
            node = start == FRONT ? node.previous : node.next;
        }
        return node == null ? nodeAt(start) : start == FRONT ? node.next : node.previous;
    }

    final E unlinkAt(boolean end) {
        Node<E> node = end == FRONT ? head : tail;
        unlink(node);
        return node.get();
    }

    /** Returns once no other thread keeps this one from looking at the list. */
    void awaitAccess() {}

    abstract boolean offerAt(E item, boolean end);

    final E pollAt(boolean end) {
        return hasElement() ? unlinkAt(end) : null;
    }

    E peekAt(boolean end) {
        return length == 0 ? null : nodeAt(end).get();
    }

    /** It first waits until this thread may take elements. */
    boolean hasElement() {
        return length > 0;
    }

    abstract boolean removeFrom(boolean end, Object item);

    abstract boolean removeWhere(Predicate<? super E> unwanted);

    /** The elements that are to be added, of which none is added if one is null. */
    @SuppressWarnings("unchecked")
    final E[] checked(Collection<? extends E> items) {
        Require.argument(items != this);
        Object[] added = Contents.of(items);
        for (Object item : added) {
            Require.nonNull(item);
        }
        return (E[]) added;
    }

    final void linkAll(E[] items) {
        for (E item : items) {
            link(item, BACK);
        }
    }

    static <E> E orNoSuchElement(E item) {
        if (item == null) {
            throw new NoSuchElementException();
        }
        return item;
    }

    @Override
    public boolean offer(E item) {
        return offerAt(item, BACK);
    }

    @Override
    public E poll() {
        return pollAt(FRONT);
    }

    @Override
    public E peek() {
        return peekAt(FRONT);
    }

    @Override
    public boolean remove(Object item) {
        return removeFrom(FRONT, item);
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

    @Override
    public Iterator<E> iterator() {
        return new Cursor(FRONT);
    }

    @Untracked
    @Override
    public String toString() {
        return Contents.text(this);
    }

    /** Holds the next node in advance, so that next keeps the promise of hasNext. */
    class Cursor extends Unshared implements Iterator<E> {
        private final boolean start;
        Node<E> upcoming;
        private Node<E> returned;

        Cursor(boolean start) {
            this.start = start;
            awaitAccess();
            upcoming = nodeAt(start);
        }

        @Untracked
        @Override
        public boolean hasNext() {
            return upcoming != null;
        }

        @Override
        public E next() {
            noteUser();
            returned = orNoSuchElement(upcoming);
            awaitAccess();
            upcoming = after(returned, start);
            return returned.get();
        }

        @Override
        public void remove() {
            if (returned == null) {
                throw new IllegalStateException();
            }
            awaitAccess();
            if (!returned.removed) {
                unlink(returned);
            }
            returned = null;
        }
    }
}
