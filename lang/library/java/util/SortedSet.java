package java.util;

import racevm.IteratorSpliterator;
import racevm.Newer;

/** A set that keeps its elements in order. */
public interface SortedSet<E> extends Set<E>, SequencedSet<E> {
    Comparator<? super E> comparator();
    E first();
    E last();

    SortedSet<E> subSet(E from, E to);
    SortedSet<E> headSet(E to);
    SortedSet<E> tailSet(E from);

    default Spliterator<E> spliterator() {
        int traits = Spliterator.DISTINCT | Spliterator.SORTED | Spliterator.ORDERED | Spliterator.SIZED;
        return new IteratorSpliterator<E>(this, true, traits, comparator());
    }

    @Newer default SortedSet<E> reversed() { return new ReversedSorted.OfSet<E>(this); }
    @Newer default E getFirst() { return first(); }
    @Newer default E getLast() { return last(); }

    @Newer default E removeFirst() {
        E item = first();
        remove(item);
        return item;
    }

    @Newer default E removeLast() {
        E item = last();
        remove(item);
        return item;
    }
}
