package java.util;

import racevm.Mark;
import racevm.Newer;

/** A queue that is open at both ends. */
@Mark.Container
public interface Deque<E> extends Queue<E>, SequencedCollection<E> {
    @Mark.Adds void addFirst(E item);
    @Mark.Adds boolean offerFirst(E item);
    @Mark.Removes E removeFirst();
    @Mark.Removes E pollFirst();
    E getFirst();
    E peekFirst();
    boolean removeFirstOccurrence(Object item);

    @Mark.Adds void addLast(E item);
    @Mark.Adds boolean offerLast(E item);
    @Mark.Removes E removeLast();
    @Mark.Removes E pollLast();
    E getLast();
    E peekLast();
    boolean removeLastOccurrence(Object item);

    @Mark.Adds void push(E item);
    @Mark.Removes E pop();
    Iterator<E> descendingIterator();

    @Newer default Deque<E> reversed() { return new ReversedDeque<E>(this); }
}
