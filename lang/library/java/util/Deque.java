package java.util;

/** A queue that is open at both ends. */
public interface Deque<E> extends Queue<E> {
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
}
