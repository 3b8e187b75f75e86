package java.util;

import racevm.Mark;

/** A collection with a head. Each operation has a form that throws and one that returns null or false. */
@Mark.Container
public interface Queue<E> extends Collection<E> {
    boolean add(E item);
    @Mark.Removes E remove();
    E element();

    @Mark.Adds boolean offer(E item);
    @Mark.Removes E poll();
    @Mark.LooksAtSize E peek();
}
