package java.util;

import racevm.Mark;

/** A vector used last in, first out. */
@Mark.Container
public class Stack<E> extends Vector<E> {
    public Stack() {}

    @Mark.LooksAtSize public boolean empty() { return size() == 0; }

    @Mark.Adds public E push(E item) {
        addElement(item);
        return item;
    }

    public synchronized E peek() {
        if (size() == 0) throw new EmptyStackException();
        return elementAt(size() - 1);
    }

    @Mark.Removes public synchronized E pop() {
        E top = peek();
        removeElementAt(size() - 1);
        return top;
    }

    /** The depth of an item, where the top is 1, or -1. */
    public synchronized int search(Object item) {
        int index = lastIndexOf(item);
        return index < 0 ? -1 : size() - index;
    }
}
