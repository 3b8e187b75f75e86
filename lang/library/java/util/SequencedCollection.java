package java.util;

import racevm.Newer;

/** A collection with a first and a last element. */
public interface SequencedCollection<E> extends Collection<E> {
    @Newer SequencedCollection<E> reversed();

    @Newer default void addFirst(E item) { throw new UnsupportedOperationException(); }
    @Newer default void addLast(E item) { throw new UnsupportedOperationException(); }
    @Newer default E getFirst() { return iterator().next(); }
    @Newer default E getLast() { return reversed().iterator().next(); }
    @Newer default E removeFirst() { return Sequences.removeNext(iterator()); }
    @Newer default E removeLast() { return Sequences.removeNext(reversed().iterator()); }
}
