package java.util;

import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A view of a list from its end. */
class ReversedList<E> extends AbstractList<E> {
    private final List<E> list;

    private ReversedList(List<E> list) { this.list = list; }

    static <E> List<E> over(List<E> list) {
        return list instanceof RandomAccess ? new Indexed<E>(list) : new ReversedList<E>(list);
    }

    private static final class Indexed<E> extends ReversedList<E> implements RandomAccess {
        Indexed(List<E> list) { super(list); }
    }

    private int mirroredIndex(int index) {
        int size = list.size();
        return size - 1 - Objects.checkIndex(index, size);
    }

    private int mirroredPosition(int position) {
        int size = list.size();
        Ranges.checkPosition(position, size);
        return size - position;
    }

    boolean isSlowToIndex() { return ListAlgorithms.isSlowToIndex(list); }

    public List<E> reversed() { return list; }

    public int size() { return list.size(); }
    public boolean contains(Object item) { return list.contains(item); }
    public E get(int index) { return list.get(mirroredIndex(index)); }
    public E set(int index, E item) { return list.set(mirroredIndex(index), item); }
    public void add(int index, E item) { list.add(mirroredPosition(index), item); }
    public E remove(int index) { return list.remove(mirroredIndex(index)); }
    public void clear() { list.clear(); }
    public boolean removeIf(Predicate<? super E> unwanted) { return list.removeIf(unwanted); }
    public void replaceAll(UnaryOperator<E> operator) { list.replaceAll(operator); }
    public void sort(Comparator<? super E> order) { list.sort(Collections.reverseOrder(order)); }

    public boolean addAll(Collection<? extends E> items) { return addAll(size(), items); }

    public boolean addAll(int index, Collection<? extends E> items) {
        return list.addAll(mirroredPosition(index), new ArrayList<E>(items).reversed());
    }

    public List<E> subList(int from, int to) {
        int size = list.size();
        Objects.checkFromToIndex(from, to, size);
        return over(list.subList(size - to, size - from));
    }

    public Spliterator<E> spliterator() { return Spliterators.spliterator(this, Spliterator.ORDERED); }

    public Iterator<E> iterator() { return listIterator(0); }

    public ListIterator<E> listIterator(int index) {
        ListIterator<E> cursor = list.listIterator(mirroredPosition(index));
        return new ListIterator<E>() {
            /** After an addition, the list's own cursor has moved, and would change the wrong element. */
            private boolean hasJustAdded;

            public boolean hasNext() { return cursor.hasPrevious(); }
            public boolean hasPrevious() { return cursor.hasNext(); }
            public int nextIndex() { return list.size() - cursor.nextIndex(); }
            public int previousIndex() { return nextIndex() - 1; }

            public E next() {
                hasJustAdded = false;
                return cursor.previous();
            }

            public E previous() {
                hasJustAdded = false;
                return cursor.next();
            }

            public void add(E item) {
                cursor.add(item);
                cursor.previous();
                hasJustAdded = true;
            }

            public void set(E item) { atCurrent().set(item); }
            public void remove() { atCurrent().remove(); }

            private ListIterator<E> atCurrent() {
                if (hasJustAdded) throw new IllegalStateException();
                return cursor;
            }
        };
    }
}
