package java.util;

/** A view of a navigable set that refuses every change. */
final class UnmodifiableNavigableSet<E> extends UnmodifiableSortedSet<E> implements NavigableSet<E> {
    private final NavigableSet<E> set;

    UnmodifiableNavigableSet(NavigableSet<E> set) {
        super(set);
        this.set = set;
    }

    public E lower(E item) { return set.lower(item); }
    public E floor(E item) { return set.floor(item); }
    public E ceiling(E item) { return set.ceiling(item); }
    public E higher(E item) { return set.higher(item); }

    public E pollFirst() { throw new UnsupportedOperationException(); }
    public E pollLast() { throw new UnsupportedOperationException(); }

    public Iterator<E> descendingIterator() { return descendingSet().iterator(); }
    public NavigableSet<E> descendingSet() { return new UnmodifiableNavigableSet<E>(set.descendingSet()); }
    public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        return new UnmodifiableNavigableSet<E>(set.subSet(from, fromInclusive, to, toInclusive));
    }
    public NavigableSet<E> headSet(E to, boolean inclusive) {
        return new UnmodifiableNavigableSet<E>(set.headSet(to, inclusive));
    }
    public NavigableSet<E> tailSet(E from, boolean inclusive) {
        return new UnmodifiableNavigableSet<E>(set.tailSet(from, inclusive));
    }
}
