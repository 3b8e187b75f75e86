package java.util;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import racevm.Newer;

/** A HashMap of weak references. It iterates in that map's order, which is not the JDK's for this class. */
public class WeakHashMap<K, V> extends AbstractMap<K, V> implements Map<K, V> {
    private static final Object NULL_KEY = new Object();

    private final HashMap<Key, V> entries;
    private final ReferenceQueue<Object> cleared = new ReferenceQueue<>();

    public WeakHashMap() { this(16); }

    public WeakHashMap(int capacity) { this(capacity, 0.75f); }

    public WeakHashMap(int capacity, float loadFactor) { entries = new HashMap<>(capacity, loadFactor); }

    public WeakHashMap(Map<? extends K, ? extends V> map) {
        this();
        putAll(map);
    }

    @Newer public static <K, V> WeakHashMap<K, V> newWeakHashMap(int count) {
        return new WeakHashMap<K, V>(HashMap.capacityFor(count));
    }

    private static Object masked(Object key) { return key == null ? NULL_KEY : key; }

    private static final class Key extends WeakReference<Object> {
        private final int hash;

        Key(Object key, ReferenceQueue<Object> queue) {
            super(masked(key), queue);
            hash = masked(key).hashCode();
        }

        @Override
        public int hashCode() { return hash; }

        @Override
        public boolean equals(Object other) {
            Object key = get();
            return other == this || key != null && key.equals(((Key) other).get());
        }
    }

    /** Stands for a key in a search, which needs no reference. */
    private record Probe(Object key) {
        @Override
        public int hashCode() { return masked(key).hashCode(); }

        @Override
        public boolean equals(Object other) { return masked(key).equals(((Key) other).get()); }
    }

    private HashMap<Key, V> live() {
        for (Reference<?> key = cleared.poll(); key != null; key = cleared.poll()) {
            entries.remove(key);
        }
        return entries;
    }

    @Override
    public int size() { return live().size(); }

    @Override
    public boolean containsKey(Object key) { return live().containsKey(new Probe(key)); }

    @Override
    public V get(Object key) { return live().get(new Probe(key)); }

    @Override
    public V put(K key, V value) { return live().put(new Key(key, cleared), value); }

    @Override
    public V remove(Object key) { return live().remove(new Probe(key)); }

    @Override
    public void clear() { live().clear(); }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        return new AbstractSet<Map.Entry<K, V>>() {
            @Override
            public int size() { return WeakHashMap.this.size(); }

            @Override
            public Iterator<Map.Entry<K, V>> iterator() { return new Walk(); }
        };
    }

    /** Works on a copy, which holds the keys strongly, so that a collection does not disturb it. */
    private final class Walk implements Iterator<Map.Entry<K, V>> {
        private final Iterator<Map.Entry<K, V>> copies;
        private Map.Entry<K, V> last;

        @SuppressWarnings("unchecked")
        Walk() {
            List<Map.Entry<K, V>> all = new ArrayList<>();
            for (Map.Entry<Key, V> entry : live().entrySet()) {
                Object key = entry.getKey().get();
                if (key != null) {
                    all.add(new SimpleEntry<K, V>(key == NULL_KEY ? null : (K) key, entry.getValue()) {
                        @Override
                        public V setValue(V value) {
                            entry.setValue(value);
                            return super.setValue(value);
                        }
                    });
                }
            }
            copies = all.iterator();
        }

        @Override
        public boolean hasNext() { return copies.hasNext(); }

        @Override
        public Map.Entry<K, V> next() { return last = copies.next(); }

        @Override
        public void remove() {
            copies.remove();
            WeakHashMap.this.remove(last.getKey());
        }
    }
}
