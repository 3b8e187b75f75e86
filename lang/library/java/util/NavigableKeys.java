package java.util;

/** The keys of a navigable map, as a set. */
final class NavigableKeys<K, V> extends MapViews.Keys<K, V> implements NavigableSet<K> {
    private final NavigableMap<K, V> map;

    NavigableKeys(NavigableMap<K, V> map) {
        super(map);
        this.map = map;
    }

    public Comparator<? super K> comparator() { return map.comparator(); }

    public Spliterator<K> spliterator() { return NavigableSet.super.spliterator(); }

    public K first() { return map.firstKey(); }

    public K last() { return map.lastKey(); }

    public K lower(K key) { return map.lowerKey(key); }

    public K floor(K key) { return map.floorKey(key); }

    public K ceiling(K key) { return map.ceilingKey(key); }

    public K higher(K key) { return map.higherKey(key); }

    public K pollFirst() { return keyOf(map.pollFirstEntry()); }

    public K pollLast() { return keyOf(map.pollLastEntry()); }

    private K keyOf(Map.Entry<K, V> entry) { return entry == null ? null : entry.getKey(); }

    public Iterator<K> descendingIterator() { return descendingSet().iterator(); }

    public NavigableSet<K> descendingSet() { return map.descendingKeySet(); }

    public NavigableSet<K> subSet(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return map.subMap(from, fromInclusive, to, toInclusive).navigableKeySet();
    }

    public NavigableSet<K> headSet(K to, boolean inclusive) { return map.headMap(to, inclusive).navigableKeySet(); }

    public NavigableSet<K> tailSet(K from, boolean inclusive) { return map.tailMap(from, inclusive).navigableKeySet(); }

    public SortedSet<K> subSet(K from, K to) { return subSet(from, true, to, false); }

    public SortedSet<K> headSet(K to) { return headSet(to, false); }

    public SortedSet<K> tailSet(K from) { return tailSet(from, true); }
}
