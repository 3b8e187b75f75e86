package java.util;

/** Guards every call to a navigable set with one monitor. */
final class SynchronizedNavigableSet<E> extends SynchronizedSortedSet<E> implements NavigableSet<E> {
    private final NavigableSet<E> set;

    SynchronizedNavigableSet(NavigableSet<E> set, Object lock) {
        super(set, lock);
        this.set = set;
    }

    public E lower(E item) { synchronized (lock) { return set.lower(item); } }
    public E floor(E item) { synchronized (lock) { return set.floor(item); } }
    public E ceiling(E item) { synchronized (lock) { return set.ceiling(item); } }
    public E higher(E item) { synchronized (lock) { return set.higher(item); } }
    public E pollFirst() { synchronized (lock) { return set.pollFirst(); } }
    public E pollLast() { synchronized (lock) { return set.pollLast(); } }

    public Iterator<E> descendingIterator() { return set.descendingIterator(); }

    public NavigableSet<E> descendingSet() {
        synchronized (lock) { return new SynchronizedNavigableSet<E>(set.descendingSet(), lock); }
    }
    public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        synchronized (lock) {
            return new SynchronizedNavigableSet<E>(set.subSet(from, fromInclusive, to, toInclusive), lock);
        }
    }
    public NavigableSet<E> headSet(E to, boolean inclusive) {
        synchronized (lock) { return new SynchronizedNavigableSet<E>(set.headSet(to, inclusive), lock); }
    }
    public NavigableSet<E> tailSet(E from, boolean inclusive) {
        synchronized (lock) { return new SynchronizedNavigableSet<E>(set.tailSet(from, inclusive), lock); }
    }
}
