package java.util;

import java.util.function.Predicate;
import java.util.function.Supplier;

/** The views and small operations that sequenced collections share. */
final class Sequences {
    private Sequences() {}

    static <E> E removeNext(Iterator<E> cursor) {
        E item = cursor.next();
        cursor.remove();
        return item;
    }

    /** A copy of the entry, or null if the map is empty. */
    static <K, V> Map.Entry<K, V> firstEntry(Map<K, V> map, boolean removes) {
        Iterator<Map.Entry<K, V>> cursor = map.entrySet().iterator();
        if (!cursor.hasNext()) return null;
        Map.Entry<K, V> copy = new AbstractMap.SimpleImmutableEntry<K, V>(cursor.next());
        if (removes) cursor.remove();
        return copy;
    }

    /** Joins a collection with its reverse. */
    static class View<E> extends AbstractCollection<E> implements SequencedCollection<E> {
        final Collection<E> items;
        private final Supplier<SequencedCollection<E>> reverse;

        View(Collection<E> items, Supplier<SequencedCollection<E>> reverse) {
            this.items = items;
            this.reverse = reverse;
        }

        public SequencedCollection<E> reversed() { return reverse.get(); }

        public int size() { return items.size(); }
        public boolean isEmpty() { return items.isEmpty(); }
        public boolean contains(Object item) { return items.contains(item); }
        public Iterator<E> iterator() { return items.iterator(); }
        public Spliterator<E> spliterator() { return items.spliterator(); }
        public boolean add(E item) { return items.add(item); }
        public boolean remove(Object item) { return items.remove(item); }
        public boolean removeAll(Collection<?> others) { return items.removeAll(others); }
        public boolean retainAll(Collection<?> others) { return items.retainAll(others); }
        public boolean removeIf(Predicate<? super E> unwanted) { return items.removeIf(unwanted); }
        public void clear() { items.clear(); }
    }

    static class SetView<E> extends View<E> implements SequencedSet<E> {
        SetView(Set<E> items, Supplier<SequencedCollection<E>> reverse) { super(items, reverse); }

        public SequencedSet<E> reversed() { return (SequencedSet<E>) super.reversed(); }

        public boolean equals(Object other) { return other == this || items.equals(other); }
        public int hashCode() { return items.hashCode(); }
    }

    /** The keys of a map, as a set that can be added to at both ends. */
    static <E, V> SequencedSet<E> setOf(SequencedMap<E, V> map, V present) {
        return new SetView<E>(map.keySet(), () -> setOf(map.reversed(), present)) {
            public boolean add(E item) { return map.put(item, present) == null; }
            public void addFirst(E item) { map.putFirst(item, present); }
            public void addLast(E item) { map.putLast(item, present); }
        };
    }

    static <E> SequencedCollection<E> unmodifiable(SequencedCollection<E> items) {
        return new View<E>(new UnmodifiableCollection<E>(items), () -> unmodifiable(items.reversed())) {
            public E removeFirst() { throw new UnsupportedOperationException(); }
            public E removeLast() { throw new UnsupportedOperationException(); }
        };
    }

    static <E> SequencedSet<E> unmodifiableSet(SequencedSet<E> set) {
        return new SetView<E>(new UnmodifiableSet<E>(set), () -> unmodifiableSet(set.reversed())) {
            public E removeFirst() { throw new UnsupportedOperationException(); }
            public E removeLast() { throw new UnsupportedOperationException(); }
        };
    }
}
