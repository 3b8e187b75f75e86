package java.util;

/** A list built on {@code listIterator} and {@code size}. */
public abstract class AbstractSequentialList<E> extends AbstractList<E> {
    protected AbstractSequentialList() {}

    public abstract ListIterator<E> listIterator(int index);

    public Iterator<E> iterator() { return listIterator(); }

    final boolean isSlowToIndex() { return true; }

    public E get(int index) { return elementAfter(listIterator(index), index); }

    public E set(int index, E item) {
        ListIterator<E> cursor = listIterator(index);
        E old = elementAfter(cursor, index);
        cursor.set(item);
        return old;
    }

    public E remove(int index) {
        ListIterator<E> cursor = listIterator(index);
        E old = elementAfter(cursor, index);
        cursor.remove();
        return old;
    }

    public void add(int index, E item) { listIterator(index).add(item); }

    public boolean addAll(int index, Collection<? extends E> items) {
        ListIterator<E> cursor = listIterator(index);
        for (E item : items) cursor.add(item);
        return cursor.nextIndex() != index;
    }

    private E elementAfter(ListIterator<E> cursor, int index) {
        if (!cursor.hasNext()) throw new IndexOutOfBoundsException("Index: " + index);
        return cursor.next();
    }
}
