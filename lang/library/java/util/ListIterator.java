package java.util;

/** A position between two elements of a list, which moves both ways and can edit the list. */
public interface ListIterator<E> extends Iterator<E> {
    boolean hasNext();
    E next();
    int nextIndex();

    boolean hasPrevious();
    E previous();
    int previousIndex();

    void add(E item);
    void set(E item);
    void remove();
}
