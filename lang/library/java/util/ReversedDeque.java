package java.util;

/** A view of a deque with its ends exchanged. */
final class ReversedDeque<E> extends AbstractCollection<E> implements Deque<E> {
    private final Deque<E> deque;

    ReversedDeque(Deque<E> deque) { this.deque = deque; }

    public Deque<E> reversed() { return deque; }

    public int size() { return deque.size(); }
    public boolean isEmpty() { return deque.isEmpty(); }
    public boolean contains(Object item) { return deque.contains(item); }
    public void clear() { deque.clear(); }
    public Iterator<E> iterator() { return deque.descendingIterator(); }
    public Iterator<E> descendingIterator() { return deque.iterator(); }
    public Spliterator<E> spliterator() { return Spliterators.spliterator(this, Spliterator.ORDERED); }

    public void addFirst(E item) { deque.addLast(item); }
    public boolean offerFirst(E item) { return deque.offerLast(item); }
    public E removeFirst() { return deque.removeLast(); }
    public E pollFirst() { return deque.pollLast(); }
    public E getFirst() { return deque.getLast(); }
    public E peekFirst() { return deque.peekLast(); }
    public boolean removeFirstOccurrence(Object item) { return deque.removeLastOccurrence(item); }

    public void addLast(E item) { deque.addFirst(item); }
    public boolean offerLast(E item) { return deque.offerFirst(item); }
    public E removeLast() { return deque.removeFirst(); }
    public E pollLast() { return deque.pollFirst(); }
    public E getLast() { return deque.getFirst(); }
    public E peekLast() { return deque.peekFirst(); }
    public boolean removeLastOccurrence(Object item) { return deque.removeFirstOccurrence(item); }

    public boolean offer(E item) { return offerLast(item); }
    public E remove() { return removeFirst(); }
    public E poll() { return pollFirst(); }
    public E element() { return getFirst(); }
    public E peek() { return peekFirst(); }
    public void push(E item) { addFirst(item); }
    public E pop() { return removeFirst(); }

    public boolean add(E item) {
        addLast(item);
        return true;
    }
}
