package java.util;

import java.io.Serializable;
import racevm.Newer;

/** A hash set that remembers the order in which its elements were added. */
public class LinkedHashSet<E> extends HashSet<E> implements SequencedSet<E>, Cloneable, Serializable {
    /** Nested, so that a race in the map is named after the set. */
    private static final class OrderedTable<E> extends LinkedHashMap<E, Object> {
        OrderedTable(int capacity, float loadFactor) { super(capacity, loadFactor); }
    }

    public LinkedHashSet() { this(16); }

    public LinkedHashSet(int capacity) { this(capacity, 0.75f); }

    public LinkedHashSet(int capacity, float loadFactor) { super(new OrderedTable<E>(capacity, loadFactor)); }

    public LinkedHashSet(Collection<? extends E> source) {
        this();
        addAll(source);
    }

    @Newer public static <E> LinkedHashSet<E> newLinkedHashSet(int count) {
        return new LinkedHashSet<E>(capacityFor(count));
    }

    private SequencedMap<E, Object> ordered() { return (SequencedMap<E, Object>) table; }

    @Newer public SequencedSet<E> reversed() { return Sequences.<E, Object>setOf(ordered().reversed(), table); }

    @Newer public void addFirst(E item) { ordered().putFirst(item, table); }

    @Newer public void addLast(E item) { ordered().putLast(item, table); }
}
