package java.util;

/** Guards every call to a navigable map with one monitor. */
final class SynchronizedNavigableMap<K, V> extends SynchronizedSortedMap<K, V> implements NavigableMap<K, V> {
    private final NavigableMap<K, V> map;

    SynchronizedNavigableMap(NavigableMap<K, V> map, Object lock) {
        super(map, lock);
        this.map = map;
    }

    public K lowerKey(K key) { synchronized (lock) { return map.lowerKey(key); } }
    public K floorKey(K key) { synchronized (lock) { return map.floorKey(key); } }
    public K ceilingKey(K key) { synchronized (lock) { return map.ceilingKey(key); } }
    public K higherKey(K key) { synchronized (lock) { return map.higherKey(key); } }
    public Entry<K, V> lowerEntry(K key) { synchronized (lock) { return map.lowerEntry(key); } }
    public Entry<K, V> floorEntry(K key) { synchronized (lock) { return map.floorEntry(key); } }
    public Entry<K, V> ceilingEntry(K key) { synchronized (lock) { return map.ceilingEntry(key); } }
    public Entry<K, V> higherEntry(K key) { synchronized (lock) { return map.higherEntry(key); } }
    public Entry<K, V> firstEntry() { synchronized (lock) { return map.firstEntry(); } }
    public Entry<K, V> lastEntry() { synchronized (lock) { return map.lastEntry(); } }
    public Entry<K, V> pollFirstEntry() { synchronized (lock) { return map.pollFirstEntry(); } }
    public Entry<K, V> pollLastEntry() { synchronized (lock) { return map.pollLastEntry(); } }

    public NavigableSet<K> navigableKeySet() {
        synchronized (lock) { return new SynchronizedNavigableSet<K>(map.navigableKeySet(), lock); }
    }
    public NavigableSet<K> descendingKeySet() {
        synchronized (lock) { return new SynchronizedNavigableSet<K>(map.descendingKeySet(), lock); }
    }

    public NavigableMap<K, V> descendingMap() {
        synchronized (lock) { return new SynchronizedNavigableMap<K, V>(map.descendingMap(), lock); }
    }
    public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        synchronized (lock) {
            return new SynchronizedNavigableMap<K, V>(map.subMap(from, fromInclusive, to, toInclusive), lock);
        }
    }
    public NavigableMap<K, V> headMap(K to, boolean inclusive) {
        synchronized (lock) { return new SynchronizedNavigableMap<K, V>(map.headMap(to, inclusive), lock); }
    }
    public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
        synchronized (lock) { return new SynchronizedNavigableMap<K, V>(map.tailMap(from, inclusive), lock); }
    }
}
