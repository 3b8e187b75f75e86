package java.util;

/** A view of a navigable map that refuses every change. */
final class UnmodifiableNavigableMap<K, V> extends UnmodifiableSortedMap<K, V> implements NavigableMap<K, V> {
    private final NavigableMap<K, V> map;

    UnmodifiableNavigableMap(NavigableMap<K, V> map) {
        super(map);
        this.map = map;
    }

    public K lowerKey(K key) { return map.lowerKey(key); }
    public K floorKey(K key) { return map.floorKey(key); }
    public K ceilingKey(K key) { return map.ceilingKey(key); }
    public K higherKey(K key) { return map.higherKey(key); }
    public Entry<K, V> lowerEntry(K key) { return map.lowerEntry(key); }
    public Entry<K, V> floorEntry(K key) { return map.floorEntry(key); }
    public Entry<K, V> ceilingEntry(K key) { return map.ceilingEntry(key); }
    public Entry<K, V> higherEntry(K key) { return map.higherEntry(key); }
    public Entry<K, V> firstEntry() { return map.firstEntry(); }
    public Entry<K, V> lastEntry() { return map.lastEntry(); }

    public Entry<K, V> pollFirstEntry() { throw new UnsupportedOperationException(); }
    public Entry<K, V> pollLastEntry() { throw new UnsupportedOperationException(); }

    public NavigableSet<K> navigableKeySet() { return new UnmodifiableNavigableSet<K>(map.navigableKeySet()); }
    public NavigableSet<K> descendingKeySet() { return new UnmodifiableNavigableSet<K>(map.descendingKeySet()); }

    public NavigableMap<K, V> descendingMap() { return new UnmodifiableNavigableMap<K, V>(map.descendingMap()); }
    public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return new UnmodifiableNavigableMap<K, V>(map.subMap(from, fromInclusive, to, toInclusive));
    }
    public NavigableMap<K, V> headMap(K to, boolean inclusive) {
        return new UnmodifiableNavigableMap<K, V>(map.headMap(to, inclusive));
    }
    public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return new UnmodifiableNavigableMap<K, V>(map.tailMap(from, inclusive));
    }
}
