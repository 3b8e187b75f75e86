package java.util;

/** A view of a LinkedHashMap from its newest entry. */
final class ReversedLinkedMap<K, V> extends AbstractMap<K, V> implements SequencedMap<K, V> {
    private final LinkedHashMap<K, V> map;

    ReversedLinkedMap(LinkedHashMap<K, V> map) { this.map = map; }

    public SequencedMap<K, V> reversed() { return map; }

    public int size() { return map.size(); }
    public boolean containsKey(Object key) { return map.containsKey(key); }
    public V get(Object key) { return map.get(key); }
    public V put(K key, V value) { return map.put(key, value); }
    public V putFirst(K key, V value) { return map.putLast(key, value); }
    public V putLast(K key, V value) { return map.putFirst(key, value); }
    public V remove(Object key) { return map.remove(key); }
    public void clear() { map.clear(); }
    public boolean containsValue(Object value) { return map.containsValue(value); }
    public boolean equals(Object other) { return other == this || map.equals(other); }
    public int hashCode() { return map.hashCode(); }

    public Set<Entry<K, V>> entrySet() {
        return new MapViews.Entries<K, V>(this) {
            public Iterator<Entry<K, V>> iterator() { return map.new BackwardCursor(); }

            public boolean contains(Object entry) { return map.entrySet().contains(entry); }
        };
    }
}
