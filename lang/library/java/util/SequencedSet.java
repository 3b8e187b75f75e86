package java.util;

import racevm.Newer;

/** A set with a first and a last element. */
public interface SequencedSet<E> extends SequencedCollection<E>, Set<E> {
    @Newer SequencedSet<E> reversed();
}
