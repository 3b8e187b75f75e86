package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A view of a collection that refuses every change. */
class UnmodifiableCollection<E> implements Collection<E>, Serializable {
    private final Collection<E> items;

    UnmodifiableCollection(Collection<E> items) {
        this.items = Objects.requireNonNull(items);
    }

    public int size() { return items.size(); }
    public boolean isEmpty() { return items.isEmpty(); }
    public boolean contains(Object item) { return items.contains(item); }
    public boolean containsAll(Collection<?> others) { return items.containsAll(others); }
    public Object[] toArray() { return items.toArray(); }
    public <T> T[] toArray(T[] target) { return items.toArray(target); }
    public void forEach(Consumer<? super E> action) { items.forEach(action); }
    public Spliterator<E> spliterator() { return items.spliterator(); }
    public String toString() { return items.toString(); }

    public boolean add(E item) { throw new UnsupportedOperationException(); }
    public boolean addAll(Collection<? extends E> others) { throw new UnsupportedOperationException(); }
    public boolean remove(Object item) { throw new UnsupportedOperationException(); }
    public boolean removeAll(Collection<?> others) { throw new UnsupportedOperationException(); }
    public boolean retainAll(Collection<?> others) { throw new UnsupportedOperationException(); }
    public boolean removeIf(Predicate<? super E> unwanted) { throw new UnsupportedOperationException(); }
    public void clear() { throw new UnsupportedOperationException(); }

    public Iterator<E> iterator() { return new Cursor<E>(items.iterator()); }

    static class Cursor<E> implements Iterator<E> {
        private final Iterator<E> cursor;

        Cursor(Iterator<E> cursor) { this.cursor = cursor; }

        public boolean hasNext() { return cursor.hasNext(); }
        public E next() { return cursor.next(); }
        public void remove() { throw new UnsupportedOperationException(); }
    }
}
