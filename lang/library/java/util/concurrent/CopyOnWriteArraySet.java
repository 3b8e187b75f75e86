package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Predicate;
import racevm.Concurrent;

@Concurrent
public class CopyOnWriteArraySet<E> extends AbstractSet<E> implements Serializable {
    private final CopyOnWriteArrayList<E> list = new CopyOnWriteArrayList<>();

    public CopyOnWriteArraySet() {}

    public CopyOnWriteArraySet(Collection<? extends E> items) {
        list.appendAbsent(Contents.toArray(items));
    }

    @Override
    public boolean add(E item) {
        return list.addIfAbsent(item);
    }

    @Override
    public boolean addAll(Collection<? extends E> items) {
        return list.addAllAbsent(items) > 0;
    }

    @Override
    public boolean remove(Object item) {
        return list.remove(item);
    }

    @Override
    public boolean removeIf(Predicate<? super E> unwanted) {
        return list.removeIf(unwanted);
    }

    @Override
    public boolean removeAll(Collection<?> items) {
        return list.removeAll(items);
    }

    @Override
    public boolean retainAll(Collection<?> items) {
        return list.retainAll(items);
    }

    @Override
    public void clear() {
        list.clear();
    }

    @Override
    public boolean contains(Object item) {
        return list.contains(item);
    }

    @Override
    public int size() {
        return list.size();
    }

    @Override
    public boolean isEmpty() {
        return list.isEmpty();
    }

    @Override
    public boolean containsAll(Collection<?> items) {
        return list.containsAll(items);
    }

    /** Compares one snapshot with what the other set yields, since the two may disagree on what is equal. */
    @Override
    public boolean equals(Object other) {
        if (other == this || !(other instanceof Set<?> set)) {
            return other == this;
        }
        Element<E>[] unmatched = list.read();
        for (Object item : Contents.of(set)) {
            int index = CopiedList.search(unmatched, item, 0, 1);
            if (index < 0) {
                return false;
            }
            unmatched = CopiedList.spliced(unmatched, index, 1, Heap.<E>newArray(0));
        }
        return unmatched.length == 0;
    }

    @Override
    public Spliterator<E> spliterator() {
        return list.spliterator(Spliterator.DISTINCT);
    }

    @Override
    public Object[] toArray() {
        return list.toArray();
    }

    @Override
    public Iterator<E> iterator() {
        return list.iterator();
    }
}
