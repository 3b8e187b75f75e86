package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Iterator;
import racevm.Concurrent;
import racevm.Preemptible;
import racevm.Vm;
import racevm.Waits;

@Concurrent
public class LinkedBlockingDeque<E> extends BatchedElements<E> implements BlockingDeque<E>, Serializable {
    public LinkedBlockingDeque() {
        this(Integer.MAX_VALUE);
    }

    public LinkedBlockingDeque(int capacity) {
        super(capacity, false);
    }

    public LinkedBlockingDeque(Collection<? extends E> items) {
        this();
        linkAll(checked(items));
    }

    @Override
    void checkInterruptOnEntry(long deadline) throws InterruptedException {
        if (deadline != Waits.NEVER) {
            Waits.checkInterrupt();
        }
    }

    /** All at once if there is room, and otherwise one by one until the deque is full. */
    @Override
    @Preemptible("adding one by one is not atomic")
    public boolean addAll(Collection<? extends E> items) {
        E[] added = checked(items);
        Vm.switchPoint();
        if (!hasRoom(added.length)) {
            return super.addAll(items);
        }
        linkAll(added);
        return added.length > 0;
    }

    @Override
    public void addFirst(E item) {
        if (!offerAt(item, FRONT)) {
            throw new IllegalStateException("Deque full");
        }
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
        return removeFrom(FRONT, item);
    }

    @Override
    public void putFirst(E item) throws InterruptedException {
        putAt(item, FRONT, Waits.NEVER);
    }

    @Override
    public boolean offerFirst(E item, long timeout, TimeUnit unit) throws InterruptedException {
        return putAt(item, FRONT, Waits.deadline(timeout, unit));
    }

    @Override
    public E takeFirst() throws InterruptedException {
        return takeAt(FRONT, Waits.NEVER);
    }

    @Override
    public E pollFirst(long timeout, TimeUnit unit) throws InterruptedException {
        return takeAt(FRONT, Waits.deadline(timeout, unit));
    }

    @Override
    public void addLast(E item) {
        if (!offerAt(item, BACK)) {
            throw new IllegalStateException("Deque full");
        }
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
        return removeFrom(BACK, item);
    }

    @Override
    public void putLast(E item) throws InterruptedException {
        putAt(item, BACK, Waits.NEVER);
    }

    @Override
    public boolean offerLast(E item, long timeout, TimeUnit unit) throws InterruptedException {
        return putAt(item, BACK, Waits.deadline(timeout, unit));
    }

    @Override
    public E takeLast() throws InterruptedException {
        return takeAt(BACK, Waits.NEVER);
    }

    @Override
    public E pollLast(long timeout, TimeUnit unit) throws InterruptedException {
        return takeAt(BACK, Waits.deadline(timeout, unit));
    }

    @Override
    public boolean add(E item) {
        addLast(item);
        return true;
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
