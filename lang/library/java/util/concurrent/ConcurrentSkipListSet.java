package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.Spliterator;
import racevm.Concurrent;
import racevm.Preemptible;
import racevm.Untracked;
import racevm.Vm;

/** The keys of a ConcurrentSkipListMap: one of its own, or one whose key set it is. */
@Concurrent
public class ConcurrentSkipListSet<E> extends AbstractSet<E> implements NavigableSet<E>, Cloneable, Serializable {
    private ConcurrentSkipListMap<E, Object> map;
    private final boolean canAdd;

    public ConcurrentSkipListSet() {
        this((Comparator<? super E>) null);
    }

    public ConcurrentSkipListSet(Comparator<? super E> order) {
        this(new ConcurrentSkipListMap<E, Object>(order), true);
    }

    public ConcurrentSkipListSet(Collection<? extends E> items) {
        this();
        addAll(items);
    }

    public ConcurrentSkipListSet(SortedSet<E> items) {
        this(items.comparator());
        addAll(items);
    }

    @SuppressWarnings("unchecked")
    ConcurrentSkipListSet(Map<E, ?> map, boolean canAdd) {
        this.map = (ConcurrentSkipListMap<E, Object>) map;
        this.canAdd = canAdd;
    }

    private NavigableSet<E> over(Map<E, Object> view) {
        return new ConcurrentSkipListSet<E>(view, canAdd);
    }

    private E keyOf(Map.Entry<E, Object> entry) {
        return entry == null ? null : entry.getKey();
    }

    @Override
    public boolean add(E item) {
        if (!canAdd) {
            throw new UnsupportedOperationException();
        }
        return map.putIfAbsent(item, Boolean.TRUE) == null;
    }

    @Override
    public boolean remove(Object item) {
        return map.remove(item) != null;
    }

    @Override
    public boolean contains(Object item) {
        return map.containsKey(item);
    }

    @Override
    public int size() {
        return map.size();
    }

    @Override
    public boolean isEmpty() {
        return map.isEmpty();
    }

    @Untracked
    @Override
    public Object[] toArray() {
        return Contents.of(this);
    }

    @Untracked
    @Override
    public boolean equals(Object other) {
        return MapParts.haveSameMembers(this, other);
    }

    @Untracked
    @Override
    public boolean removeAll(Collection<?> items) {
        return canAdd ? MapParts.removeEach(this, items) : super.removeAll(items);
    }

    @Untracked
    @Override
    @Preemptible("it changes nothing")
    public Spliterator<E> spliterator() {
        return SortedSpliterators.ofKeys(this, map.isWhole(), map.comparator());
    }

    @Override
    public void clear() {
        map.clear();
    }

    @Override
    public Iterator<E> iterator() {
        return map.keyIterator();
    }

    @Override
    @Preemptible("making a view changes nothing")
    public Iterator<E> descendingIterator() {
        return descendingSet().iterator();
    }

    @Override
    public Comparator<? super E> comparator() {
        return map.comparator();
    }

    @Override
    public E first() {
        return map.firstKey();
    }

    @Override
    public E pollFirst() {
        return keyOf(map.pollFirstEntry());
    }

    @Override
    public E last() {
        return map.lastKey();
    }

    @Override
    public E pollLast() {
        return keyOf(map.pollLastEntry());
    }

    @Override
    public E lower(E item) {
        return map.lowerKey(item);
    }

    @Override
    public E floor(E item) {
        return map.floorKey(item);
    }

    @Override
    public E ceiling(E item) {
        return map.ceilingKey(item);
    }

    @Override
    public E higher(E item) {
        return map.higherKey(item);
    }

    @Override
    public NavigableSet<E> descendingSet() {
        return over(map.descendingMap());
    }

    @Override
    public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        return over(map.subMap(from, fromInclusive, to, toInclusive));
    }

    @Override
    public NavigableSet<E> subSet(E from, E to) {
        return over(map.subMap(from, to));
    }

    @Override
    public NavigableSet<E> headSet(E to, boolean inclusive) {
        return over(map.headMap(to, inclusive));
    }

    @Override
    public NavigableSet<E> headSet(E to) {
        return over(map.headMap(to));
    }

    @Override
    public NavigableSet<E> tailSet(E from, boolean inclusive) {
        return over(map.tailMap(from, inclusive));
    }

    @Override
    public NavigableSet<E> tailSet(E from) {
        return over(map.tailMap(from));
    }

    @Override
    @SuppressWarnings("unchecked")
    public ConcurrentSkipListSet<E> clone() {
        ConcurrentSkipListSet<E> copy = (ConcurrentSkipListSet<E>) Vm.copy(this);
        copy.map = new ConcurrentSkipListMap<E, Object>(map);
        return copy;
    }
}
