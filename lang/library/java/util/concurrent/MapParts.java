package java.util.concurrent;

import java.util.AbstractCollection;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * What the concurrent maps and their views share. This is plain code, so other threads may run before each
 * call that it makes of a map. It never relies on a map's size, which may lag behind the contents.
 */
final class MapParts {
    private MapParts() {}

    static <K, V> void forEachEntry(Map<? extends K, ? extends V> map, BiConsumer<K, V> action) {
        for (Map.Entry<? extends K, ? extends V> entry : map.entrySet()) {
            action.accept(entry.getKey(), entry.getValue());
        }
    }

    static <T> void forEach(Collection<T> view, Consumer<? super T> action) {
        view.spliterator().forEachRemaining(Objects.requireNonNull(action));
    }

    static boolean haveSameMappings(Map<?, ?> map, Object object) {
        return object == map || object instanceof Map<?, ?> other && includes(other, map) && includes(map, other);
    }

    private static boolean includes(Map<?, ?> whole, Map<?, ?> part) {
        for (Map.Entry<?, ?> entry : part.entrySet()) {
            if (entry.getKey() == null || !holds(whole.get(entry.getKey()), entry)) {
                return false;
            }
        }
        return true;
    }

    private static boolean holds(Object value, Map.Entry<?, ?> entry) {
        return value != null && Objects.equals(value, entry.getValue());
    }

    static boolean haveSameMembers(Set<?> set, Object object) {
        try {
            return object == set || object instanceof Set<?> other && set.containsAll(other) && other.containsAll(set);
        } catch (ClassCastException | NullPointerException cannotBeAMember) {
            return false;
        }
    }

    static boolean containsEach(Collection<?> view, Collection<?> items) {
        for (Object item : items) {
            if (item == null || !view.contains(item)) {
                return false;
            }
        }
        return true;
    }

    static boolean removeEach(Collection<?> view, Collection<?> items) {
        boolean changed = false;
        for (Object item : items) {
            changed |= view.remove(item);
        }
        return changed;
    }

    static <E> boolean removeMembers(Collection<E> view, Collection<?> items) {
        return Contents.<E>removeOneByOne(view, items::contains);
    }

    /** Removes an entry only if it still has the value that was tested. */
    private static <K, V> boolean removeEntries(Map<K, V> map, Predicate<? super Map.Entry<K, V>> unwanted) {
        boolean[] changed = {false};
        map.forEach((key, value) -> changed[0] |= unwanted.test(Map.entry(key, value)) && map.remove(key, value));
        return changed[0];
    }

    abstract static class Values<K, V> extends AbstractCollection<V> {
        private final Map<K, V> map;

        Values(Map<K, V> map) {
            this.map = map;
        }

        @Override
        public int size() {
            return map.size();
        }

        @Override
        public boolean isEmpty() {
            return map.isEmpty();
        }

        @Override
        public void clear() {
            map.clear();
        }

        @Override
        public Object[] toArray() {
            return Contents.of(this);
        }

        @Override
        public boolean contains(Object value) {
            return map.containsValue(value);
        }

        @Override
        public boolean removeIf(Predicate<? super V> unwanted) {
            Objects.requireNonNull(unwanted);
            return removeEntries(map, (Map.Entry<K, V> entry) -> unwanted.test(entry.getValue()));
        }
    }

    /** A set that has a member for each mapping. */
    abstract static class Members<T> extends AbstractSet<T> {
        private final Map<?, ?> map;

        Members(Map<?, ?> map) {
            this.map = map;
        }

        @Override
        public int size() {
            return map.size();
        }

        @Override
        public boolean isEmpty() {
            return map.isEmpty();
        }

        @Override
        public void clear() {
            map.clear();
        }

        @Override
        public Object[] toArray() {
            return Contents.of(this);
        }

        @Override
        public boolean equals(Object other) {
            return haveSameMembers(this, other);
        }
    }

    abstract static class Entries<K, V> extends Members<Map.Entry<K, V>> {
        private final Map<K, V> map;

        Entries(Map<K, V> map) {
            super(map);
            this.map = map;
        }

        /** A sorted map is asked even for a null key, and throws. */
        private boolean mayLookUp(Map.Entry<?, ?> entry) {
            return entry.getKey() != null || map instanceof SortedMap;
        }

        @Override
        public boolean contains(Object object) {
            return object instanceof Map.Entry<?, ?> entry
                    && mayLookUp(entry)
                    && holds(map.get(entry.getKey()), entry);
        }

        @Override
        public boolean remove(Object object) {
            return object instanceof Map.Entry<?, ?> entry
                    && mayLookUp(entry)
                    && map.remove(entry.getKey(), entry.getValue());
        }

        @Override
        public boolean removeIf(Predicate<? super Map.Entry<K, V>> unwanted) {
            return removeEntries(map, Objects.requireNonNull(unwanted));
        }
    }
}
