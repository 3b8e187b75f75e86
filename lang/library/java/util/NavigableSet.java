package java.util;

import racevm.Newer;

/** A sorted set that finds the neighbours of a value. */
public interface NavigableSet<E> extends SortedSet<E> {
    E lower(E item);
    E floor(E item);
    E ceiling(E item);
    E higher(E item);
    E pollFirst();
    E pollLast();

    Iterator<E> descendingIterator();
    NavigableSet<E> descendingSet();
    NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive);
    NavigableSet<E> headSet(E to, boolean inclusive);
    NavigableSet<E> tailSet(E from, boolean inclusive);

    @Newer default NavigableSet<E> reversed() { return descendingSet(); }

    @Newer default E removeFirst() {
        if (isEmpty()) throw new NoSuchElementException();
        return pollFirst();
    }

    @Newer default E removeLast() {
        if (isEmpty()) throw new NoSuchElementException();
        return pollLast();
    }
}
