package java.util;

import java.util.function.Function;
import racevm.IteratorSpliterator;

/**
 * The views and small operations that maps share.
 *
 * <p>A view has no state that changes, and reaches the map only through its methods. So a race through
 * a view is named after the map.
 */
final class MapViews {
    private MapViews() {}

    static boolean holds(Map<?, ?> map, Object key, Object value) {
        Object held = map.get(key);
        return held == null ? value == null && map.containsKey(key) : Objects.equals(held, value);
    }

    /** Stores what a remapping function gave, where null means no entry. */
    static <K, V> V putOrRemove(Map<K, V> map, K key, V value) {
        if (value != null) map.put(key, value);
        else if (map.containsKey(key)) map.remove(key);
        return value;
    }

    /** {@code self} is the object that the program knows the map as. */
    static <K, V> String text(Map<K, V> map, Object self) {
        StringBuilder text = new StringBuilder("{");
        String separator = "";
        for (Map.Entry<K, V> entry : map.entrySet()) {
            text.append(separator).append(partText(entry.getKey(), self));
            text.append("=").append(partText(entry.getValue(), self));
            separator = ", ";
        }
        return text.append("}").toString();
    }

    private static String partText(Object part, Object self) {
        return part == self ? "(this Map)" : String.valueOf(part);
    }

    /** A view is ordered if its map is. */
    static <E> Spliterator<E> split(Collection<E> view, Map<?, ?> map, int own) {
        if (map instanceof SortedMap) {
            return new IteratorSpliterator<E>(view, true, own | Spliterator.ORDERED | Spliterator.SIZED, null);
        }
        return Spliterators.spliterator(view, own | (map instanceof SequencedMap ? Spliterator.ORDERED : 0));
    }

    /** Yields a function of each element of another iterator. */
    static final class Projection<A, B> implements Iterator<B> {
        private final Iterator<A> source;
        private final Function<A, B> function;

        Projection(Iterator<A> source, Function<A, B> function) {
            this.source = source;
            this.function = function;
        }

        public boolean hasNext() { return source.hasNext(); }

        public B next() { return function.apply(source.next()); }

        public void remove() { source.remove(); }
    }

    static class Keys<K, V> extends AbstractSet<K> {
        private final Map<K, V> map;

        Keys(Map<K, V> map) { this.map = map; }

        public int size() { return map.size(); }

        public boolean isEmpty() { return map.isEmpty(); }

        public boolean contains(Object key) { return map.containsKey(key); }

        public void clear() { map.clear(); }

        public Iterator<K> iterator() {
            return new Projection<Map.Entry<K, V>, K>(map.entrySet().iterator(), entry -> entry.getKey());
        }

        public Spliterator<K> spliterator() { return split(this, map, Spliterator.DISTINCT); }

        public boolean remove(Object key) {
            boolean present = map.containsKey(key);
            if (present) map.remove(key);
            return present;
        }
    }

    static class Values<K, V> extends AbstractCollection<V> {
        private final Map<K, V> map;

        Values(Map<K, V> map) { this.map = map; }

        public int size() { return map.size(); }

        public boolean isEmpty() { return map.isEmpty(); }

        public boolean contains(Object value) { return map.containsValue(value); }

        public void clear() { map.clear(); }

        public Spliterator<V> spliterator() { return split(this, map, 0); }

        public Iterator<V> iterator() {
            return new Projection<Map.Entry<K, V>, V>(map.entrySet().iterator(), entry -> entry.getValue());
        }
    }

    /** For a map that has its own size, get, remove and clear. */
    abstract static class Entries<K, V> extends AbstractSet<Map.Entry<K, V>> {
        private final Map<K, V> map;

        Entries(Map<K, V> map) { this.map = map; }

        public int size() { return map.size(); }

        public void clear() { map.clear(); }

        public Spliterator<Map.Entry<K, V>> spliterator() { return split(this, map, Spliterator.DISTINCT); }

        public boolean contains(Object object) {
            return object instanceof Map.Entry<?, ?> entry && holds(map, entry.getKey(), entry.getValue());
        }

        public boolean remove(Object object) {
            boolean present = contains(object);
            if (present) map.remove(((Map.Entry<?, ?>) object).getKey());
            return present;
        }
    }
}
