package java.util;

import java.util.function.UnaryOperator;

/** A view of a list that refuses every change. */
class UnmodifiableList<E> extends UnmodifiableCollection<E> implements List<E> {
    private final List<E> list;

    UnmodifiableList(List<E> list) {
        super(list);
        this.list = list;
    }

    static <E> List<E> over(List<E> list) {
        return list instanceof RandomAccess ? new Indexed<E>(list) : new UnmodifiableList<E>(list);
    }

    private static final class Indexed<E> extends UnmodifiableList<E> implements RandomAccess {
        Indexed(List<E> list) { super(list); }
    }

    public E get(int index) { return list.get(index); }
    public int indexOf(Object item) { return list.indexOf(item); }
    public int lastIndexOf(Object item) { return list.lastIndexOf(item); }
    public boolean equals(Object other) { return list.equals(other); }
    public int hashCode() { return list.hashCode(); }
    public List<E> reversed() { return over(list.reversed()); }
    public List<E> subList(int from, int to) { return over(list.subList(from, to)); }

    public E set(int index, E item) { throw new UnsupportedOperationException(); }
    public void add(int index, E item) { throw new UnsupportedOperationException(); }
    public boolean addAll(int index, Collection<? extends E> others) { throw new UnsupportedOperationException(); }
    public E remove(int index) { throw new UnsupportedOperationException(); }
    public void replaceAll(UnaryOperator<E> operator) { throw new UnsupportedOperationException(); }
    public void sort(Comparator<? super E> order) { throw new UnsupportedOperationException(); }

    public ListIterator<E> listIterator() { return new ListCursor<E>(list.listIterator()); }
    public ListIterator<E> listIterator(int index) { return new ListCursor<E>(list.listIterator(index)); }

    private static final class ListCursor<E> extends UnmodifiableCollection.Cursor<E> implements ListIterator<E> {
        private final ListIterator<E> cursor;

        ListCursor(ListIterator<E> cursor) {
            super(cursor);
            this.cursor = cursor;
        }

        public boolean hasPrevious() { return cursor.hasPrevious(); }
        public E previous() { return cursor.previous(); }
        public int nextIndex() { return cursor.nextIndex(); }
        public int previousIndex() { return cursor.previousIndex(); }
        public void add(E item) { throw new UnsupportedOperationException(); }
        public void set(E item) { throw new UnsupportedOperationException(); }
    }
}
