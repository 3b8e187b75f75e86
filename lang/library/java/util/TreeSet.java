package java.util;

import java.io.Serializable;
import racevm.Vm;

/** A sorted set made of the keys of a {@link TreeMap}, or of a range of one. */
public class TreeSet<E> extends AbstractSet<E> implements NavigableSet<E>, Cloneable, Serializable {
    /** Each element maps to the map itself, which saves having an object to mean "present". */
    private NavigableMap<E, Object> map;

    /** Nested, so that a race in the map is named after the set. */
    private static final class Elements<E> extends TreeMap<E, Object> {
        Elements(Comparator<? super E> order) { super(order); }
    }

    public TreeSet() { map = new Elements<E>(null); }

    public TreeSet(Comparator<? super E> order) { map = new Elements<E>(order); }

    public TreeSet(Collection<? extends E> source) {
        this();
        addAll(source);
    }

    public TreeSet(SortedSet<E> source) {
        this(source.comparator());
        addAll(source);
    }

    private NavigableSet<E> viewOf(NavigableMap<E, Object> range) {
        TreeSet<E> view = new TreeSet<E>();
        view.map = range;
        return view;
    }

    public int size() { return map.size(); }

    public boolean isEmpty() { return map.isEmpty(); }

    public boolean contains(Object item) { return map.containsKey(item); }

    public boolean add(E item) { return map.put(item, map) == null; }

    public boolean remove(Object item) { return map.remove(item) != null; }

    public void clear() { map.clear(); }

    public Comparator<? super E> comparator() { return map.comparator(); }

    public E first() { return map.firstKey(); }

    public E last() { return map.lastKey(); }

    public E lower(E item) { return map.lowerKey(item); }

    public E floor(E item) { return map.floorKey(item); }

    public E ceiling(E item) { return map.ceilingKey(item); }

    public E higher(E item) { return map.higherKey(item); }

    public E pollFirst() { return map.navigableKeySet().pollFirst(); }

    public E pollLast() { return map.navigableKeySet().pollLast(); }

    public Iterator<E> iterator() { return map.navigableKeySet().iterator(); }

    public Iterator<E> descendingIterator() { return map.descendingKeySet().iterator(); }

    public NavigableSet<E> descendingSet() { return viewOf(map.descendingMap()); }

    public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        return viewOf(map.subMap(from, fromInclusive, to, toInclusive));
    }

    public NavigableSet<E> headSet(E to, boolean inclusive) { return viewOf(map.headMap(to, inclusive)); }

    public NavigableSet<E> tailSet(E from, boolean inclusive) { return viewOf(map.tailMap(from, inclusive)); }

    public SortedSet<E> subSet(E from, E to) { return subSet(from, true, to, false); }

    public SortedSet<E> headSet(E to) { return headSet(to, false); }

    public SortedSet<E> tailSet(E from) { return tailSet(from, true); }

    public Object clone() {
        TreeSet<E> copy = (TreeSet<E>) Vm.copy(this);
        copy.map = new Elements<E>(map.comparator());
        copy.map.putAll(map);
        return copy;
    }
}
