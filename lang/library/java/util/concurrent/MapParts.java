package java.util.concurrent;

import java.util.AbstractCollection;
import java.util.AbstractSet;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** What the views of the concurrent maps share. They have no state, so they can be plain code. */
final class MapParts {
    private MapParts() {}

    /** Removes an entry only if it still has the value that was tested. */
    private static <K, V> boolean removeEntries(Map<K, V> map, Predicate<? super Map.Entry<K, V>> unwanted) {
        boolean changed = false;
        for (Map.Entry<K, V> entry : map.entrySet()) {
            changed |= unwanted.test(entry) && map.remove(entry.getKey(), entry.getValue());
        }
        return changed;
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
        public boolean contains(Object value) {
            return map.containsValue(value);
        }

        @Override
        public boolean removeIf(Predicate<? super V> unwanted) {
            Objects.requireNonNull(unwanted);
            return removeEntries(map, (Map.Entry<K, V> entry) -> unwanted.test(entry.getValue()));
        }
    }

    abstract static class Entries<K, V> extends AbstractSet<Map.Entry<K, V>> {
        private final Map<K, V> map;

        Entries(Map<K, V> map) {
            this.map = map;
        }

        @Override
        public int size() {
            return map.size();
        }

        @Override
        public boolean contains(Object object) {
            return object instanceof Map.Entry<?, ?> entry
                    && entry.getKey() != null
                    && entry.getValue() != null
                    && entry.getValue().equals(map.get(entry.getKey()));
        }

        @Override
        public boolean remove(Object object) {
            return object instanceof Map.Entry<?, ?> entry
                    && entry.getKey() != null
                    && map.remove(entry.getKey(), entry.getValue());
        }

        @Override
        public boolean removeIf(Predicate<? super Map.Entry<K, V>> unwanted) {
            return removeEntries(map, Objects.requireNonNull(unwanted));
        }
    }
}
