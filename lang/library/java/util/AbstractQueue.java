package java.util;

/** Builds the throwing operations of a queue on {@code offer}, {@code poll} and {@code peek}. */
public abstract class AbstractQueue<E> extends AbstractCollection<E> implements Queue<E> {
    protected AbstractQueue() {}

    public boolean add(E item) {
        if (!offer(item)) throw new IllegalStateException("Queue full");
        return true;
    }

    public boolean addAll(Collection<? extends E> items) {
        if (items == this) throw new IllegalArgumentException();
        return super.addAll(items);
    }

    public E remove() { return present(poll()); }

    public E element() { return present(peek()); }

    static <E> E present(E head) {
        if (head == null) throw new NoSuchElementException();
        return head;
    }

    public void clear() {
        while (poll() != null) {}
    }
}
