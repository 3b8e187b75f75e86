package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.RandomAccess;
import racevm.Concurrent;
import racevm.Guard;
import racevm.Vm;

/** Adding an element is ordered before getting that element. Readers never wait. */
@Concurrent
public class CopyOnWriteArrayList<E> extends CopiedList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    private Element<E>[] elements;

    public CopyOnWriteArrayList() {
        super(new Guard());
        elements = wrap(new Object[0]);
    }

    public CopyOnWriteArrayList(Collection<? extends E> items) {
        super(new Guard());
        elements = wrap(Contents.toArray(items));
    }

    public CopyOnWriteArrayList(E[] items) {
        super(new Guard());
        elements = wrap(Contents.copyOf(items));
    }

    @Override
    final Element<E>[] read() {
        return elements;
    }

    @Override
    final void write(Element<E>[] replacement) {
        elements = replacement;
    }

    public int indexOf(E item, int from) {
        return search(elements, item, from, 1);
    }

    public int lastIndexOf(E item, int from) {
        return search(elements, item, from, -1);
    }

    /** It waits for other writers only if the item is not there. */
    public boolean addIfAbsent(E item) {
        Element<E>[] seen = elements;
        if (search(seen, item, 0, 1) >= 0) {
            return false;
        }
        writers.awaitQuiet();
        return elements == seen ? append(new Object[] {item}) : appendAbsent(new Object[] {item}) > 0;
    }

    public int addAllAbsent(Collection<? extends E> items) {
        return appendAbsent(itemsToAdd(items));
    }

    @Override
    @SuppressWarnings("unchecked")
    public Object clone() {
        CopyOnWriteArrayList<E> copy = (CopyOnWriteArrayList<E>) Vm.copy(this);
        copy.writers = new Guard();
        return copy;
    }
}
