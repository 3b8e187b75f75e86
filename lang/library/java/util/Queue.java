package java.util;

/** A collection with a head. Each operation has a form that throws and one that returns null or false. */
public interface Queue<E> extends Collection<E> {
    boolean add(E item);
    E remove();
    E element();

    boolean offer(E item);
    E poll();
    E peek();
}
