package java.util.concurrent;

import java.util.ListIterator;
import java.util.NoSuchElementException;
import racevm.Untracked;

/** Iterates over an array of elements that nobody changes. */
@Untracked
final class Snapshot<E> extends Unshared implements ListIterator<E> {
    private final Element<E>[] elements;
    private int index;

    Snapshot(Element<E>[] elements, int index) {
        this.elements = elements;
        this.index = index;
    }

    @Override
    public boolean hasNext() {
        return index < elements.length;
    }

    @Override
    public boolean hasPrevious() {
        return index > 0;
    }

    @Override
    public E next() {
        noteUser();
        if (index == elements.length) {
            throw new NoSuchElementException();
        }
        return elements[index++].get();
    }

    @Override
    public E previous() {
        noteUser();
        if (index == 0) {
            throw new NoSuchElementException();
        }
        return elements[--index].get();
    }

    @Override
    public int nextIndex() {
        return index;
    }

    @Override
    public int previousIndex() {
        return index - 1;
    }

    @Override
    public void remove() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void set(E item) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void add(E item) {
        throw new UnsupportedOperationException();
    }
}
