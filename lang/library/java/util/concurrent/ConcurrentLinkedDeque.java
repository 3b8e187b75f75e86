package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import racevm.Concurrent;
import racevm.Require;

@Concurrent
public class ConcurrentLinkedDeque<E> extends LockFreeElements<E> implements Deque<E>, Serializable {
    public ConcurrentLinkedDeque() {}

    public ConcurrentLinkedDeque(Collection<? extends E> items) {
        linkAll(checked(items));
    }

    @Override
    final boolean looksAgain() {
        return true;
    }

    @Override
    public boolean addAll(Collection<? extends E> items) {
        return appendAtOnce(items);
    }

    @Override
    public boolean remove(Object item) {
        return removeFirstOccurrence(item);
    }

    @Override
    public void addFirst(E item) {
        offerAt(item, FRONT);
    }

    @Override
    public boolean offerFirst(E item) {
        return offerAt(item, FRONT);
    }

    @Override
    public E removeFirst() {
        return orNoSuchElement(pollAt(FRONT));
    }

    @Override
    public E pollFirst() {
        return pollAt(FRONT);
    }

    @Override
    public E getFirst() {
        return orNoSuchElement(peekAt(FRONT));
    }

    @Override
    public E peekFirst() {
        return peekAt(FRONT);
    }

    @Override
    public boolean removeFirstOccurrence(Object item) {
        return removeFrom(FRONT, Require.nonNull(item));
    }

    @Override
    public void addLast(E item) {
        offerAt(item, BACK);
    }

    @Override
    public boolean offerLast(E item) {
        return offerAt(item, BACK);
    }

    @Override
    public E removeLast() {
        return orNoSuchElement(pollAt(BACK));
    }

    @Override
    public E pollLast() {
        return pollAt(BACK);
    }

    @Override
    public E getLast() {
        return orNoSuchElement(peekAt(BACK));
    }

    @Override
    public E peekLast() {
        return peekAt(BACK);
    }

    @Override
    public boolean removeLastOccurrence(Object item) {
        return removeFrom(BACK, Require.nonNull(item));
    }

    @Override
    public void push(E item) {
        addFirst(item);
    }

    @Override
    public E pop() {
        return removeFirst();
    }

    @Override
    public Iterator<E> descendingIterator() {
        return new Cursor(BACK);
    }
}
