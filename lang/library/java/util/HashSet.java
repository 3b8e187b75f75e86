package java.util;

import java.io.Serializable;
import racevm.Newer;
import racevm.Vm;

/** A set made of the keys of a hash map. */
public class HashSet<E> extends AbstractSet<E> implements Set<E>, Cloneable, Serializable {
    /** Each element maps to the map itself, which saves having an object to mean "present". */
    HashMap<E, Object> table;

    /** Nested, so that a race in the map is named after the set. */
    private static final class Table<E> extends HashMap<E, Object> {
        Table(int capacity, float loadFactor) { super(capacity, loadFactor); }

        Table() {}
    }

    public HashSet() { table = new Table<E>(); }

    public HashSet(int capacity) { this(capacity, 0.75f); }

    public HashSet(int capacity, float loadFactor) { table = new Table<E>(capacity, loadFactor); }

    public HashSet(Collection<? extends E> source) {
        this(Math.max(16, (int) (source.size() / 0.75f) + 1));
        addAll(source);
    }

    HashSet(HashMap<E, Object> table) { this.table = table; }

    @Newer public static <E> HashSet<E> newHashSet(int count) { return new HashSet<E>(capacityFor(count)); }

    static int capacityFor(int count) {
        if (count < 0) throw new IllegalArgumentException("Negative number of elements: " + count);
        return HashMap.capacityFor(count);
    }

    public int size() { return table.size(); }

    public boolean isEmpty() { return table.isEmpty(); }

    public boolean contains(Object item) { return table.containsKey(item); }

    public Iterator<E> iterator() { return table.keyCursor(); }

    public Spliterator<E> spliterator() { return table.split(this, HashMap.KEYS); }

    public boolean add(E item) { return table.put(item, table) == null; }

    public boolean remove(Object item) { return table.remove(item) != null; }

    public void clear() { table.clear(); }

    public Object clone() {
        HashSet<E> copy = (HashSet<E>) Vm.copy(this);
        copy.table = (HashMap<E, Object>) table.clone();
        return copy;
    }
}
