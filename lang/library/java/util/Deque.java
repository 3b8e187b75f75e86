package java.util;

import racevm.Newer;

/** A queue that is open at both ends. */
public interface Deque<E> extends Queue<E>, SequencedCollection<E> {
    void addFirst(E item);
    boolean offerFirst(E item);
    E removeFirst();
    E pollFirst();
    E getFirst();
    E peekFirst();
    boolean removeFirstOccurrence(Object item);

    void addLast(E item);
    boolean offerLast(E item);
    E removeLast();
    E pollLast();
    E getLast();
    E peekLast();
    boolean removeLastOccurrence(Object item);

    void push(E item);
    E pop();
    Iterator<E> descendingIterator();

    @Newer default Deque<E> reversed() { return new ReversedDeque<E>(this); }
}
