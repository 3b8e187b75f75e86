package java.util;

import java.util.function.UnaryOperator;

/** Guards every call to a list with one monitor. */
class SynchronizedList<E> extends SynchronizedCollection<E> implements List<E> {
    private final List<E> list;

    SynchronizedList(List<E> list, Object lock) {
        super(list, lock);
        this.list = list;
    }

    static <E> List<E> over(List<E> list, Object lock) {
        return list instanceof RandomAccess ? new Indexed<E>(list, lock) : new SynchronizedList<E>(list, lock);
    }

    private static final class Indexed<E> extends SynchronizedList<E> implements RandomAccess {
        Indexed(List<E> list, Object lock) { super(list, lock); }
    }

    public E get(int index) { synchronized (lock) { return list.get(index); } }
    public int indexOf(Object item) { synchronized (lock) { return list.indexOf(item); } }
    public int lastIndexOf(Object item) { synchronized (lock) { return list.lastIndexOf(item); } }
    public boolean equals(Object other) { synchronized (lock) { return list.equals(other); } }
    public int hashCode() { synchronized (lock) { return list.hashCode(); } }

    public E set(int index, E item) { synchronized (lock) { return list.set(index, item); } }
    public void add(int index, E item) { synchronized (lock) { list.add(index, item); } }
    public boolean addAll(int index, Collection<? extends E> others) {
        synchronized (lock) { return list.addAll(index, others); }
    }
    public E remove(int index) { synchronized (lock) { return list.remove(index); } }
    public void replaceAll(UnaryOperator<E> operator) { synchronized (lock) { list.replaceAll(operator); } }
    public void sort(Comparator<? super E> order) { synchronized (lock) { list.sort(order); } }

    public List<E> subList(int from, int to) { synchronized (lock) { return over(list.subList(from, to), lock); } }

    public ListIterator<E> listIterator() { return list.listIterator(); }
    public ListIterator<E> listIterator(int index) { return list.listIterator(index); }
}
