package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Guards every call to a collection with one monitor. */
class SynchronizedCollection<E> implements Collection<E>, Serializable {
    private final Collection<E> items;
    final Object lock;

    /** A view shares the lock of its owner. Given null, the wrapper is its own lock. */
    SynchronizedCollection(Collection<E> items, Object lock) {
        this.items = Objects.requireNonNull(items);
        this.lock = lock == null ? this : lock;
    }

    public int size() { synchronized (lock) { return items.size(); } }
    public boolean isEmpty() { synchronized (lock) { return items.isEmpty(); } }
    public boolean contains(Object item) { synchronized (lock) { return items.contains(item); } }
    public boolean containsAll(Collection<?> others) { synchronized (lock) { return items.containsAll(others); } }
    public Object[] toArray() { synchronized (lock) { return items.toArray(); } }
    public <T> T[] toArray(T[] target) { synchronized (lock) { return items.toArray(target); } }
    public void forEach(Consumer<? super E> action) { synchronized (lock) { items.forEach(action); } }
    public String toString() { synchronized (lock) { return items.toString(); } }

    public boolean add(E item) { synchronized (lock) { return items.add(item); } }
    public boolean addAll(Collection<? extends E> others) { synchronized (lock) { return items.addAll(others); } }
    public boolean remove(Object item) { synchronized (lock) { return items.remove(item); } }
    public boolean removeAll(Collection<?> others) { synchronized (lock) { return items.removeAll(others); } }
    public boolean retainAll(Collection<?> others) { synchronized (lock) { return items.retainAll(others); } }
    public boolean removeIf(Predicate<? super E> unwanted) { synchronized (lock) { return items.removeIf(unwanted); } }
    public void clear() { synchronized (lock) { items.clear(); } }

    /** Not guarded: the caller has to hold the monitor for the whole iteration. */
    public Iterator<E> iterator() { return items.iterator(); }
    public Spliterator<E> spliterator() { return items.spliterator(); }
}
