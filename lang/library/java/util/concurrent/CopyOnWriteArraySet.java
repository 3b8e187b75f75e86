package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.function.Predicate;
import racevm.Concurrent;

@Concurrent
public class CopyOnWriteArraySet<E> extends AbstractSet<E> implements Serializable {
    private final CopyOnWriteArrayList<E> list = new CopyOnWriteArrayList<>();

    public CopyOnWriteArraySet() {}

    public CopyOnWriteArraySet(Collection<? extends E> items) {
        list.addAllAbsent(items);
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
    public Object[] toArray() {
        return list.toArray();
    }

    @Override
    public Iterator<E> iterator() {
        return list.iterator();
    }
}
