package java.util;

/** The part of a {@link TreeMap} between two bounds, seen in either direction. */
final class TreeMapRange<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V> {
    private final TreeMap<K, V> map;
    /** In the map's own order, whichever way the view runs. Null where there is no bound. */
    private final Bound low, high;
    private final boolean ascending;

    static final class Bound {
        final Object key;
        final boolean inclusive;

        Bound(Object key, boolean inclusive) {
            this.key = key;
            this.inclusive = inclusive;
        }
    }

    TreeMapRange(TreeMap<K, V> map, Bound low, Bound high, boolean ascending) {
        this.map = map;
        this.low = low;
        this.high = high;
        this.ascending = ascending;
    }

    /** Whether a key lies past the high or the low bound. With {@code mayTouch}, no bound excludes its own key. */
    private boolean isPast(Object key, boolean highSide, boolean mayTouch) {
        Bound bound = highSide ? high : low;
        if (bound == null) return false;
        int sign = map.compareKeys(key, bound.key);
        return sign == 0 ? !bound.inclusive && !mayTouch : (sign > 0) == highSide;
    }

    private boolean covers(Object key) { return !isPast(key, false, false) && !isPast(key, true, false); }

    private TreeMap<K, V>.SkipNode ifCovered(TreeMap<K, V>.SkipNode node) {
        return node != null && covers(node.getKey()) ? node : null;
    }

    private TreeMap<K, V>.SkipNode end(boolean highSide) {
        Bound bound = highSide ? high : low;
        if (bound == null) return ifCovered(map.endNode(highSide));
        return ifCovered(map.nearestNode(bound.key, !highSide, bound.inclusive));
    }

    private TreeMap<K, V>.SkipNode first() { return end(!ascending); }

    private TreeMap<K, V>.SkipNode last() { return end(ascending); }

    /** The nearest node after or before a key, in the direction of the view. */
    private TreeMap<K, V>.SkipNode nearest(K key, boolean after, boolean inclusive) {
        boolean upwards = after == ascending;
        return isPast(key, !upwards, false) ? end(!upwards) : ifCovered(map.nearestNode(key, upwards, inclusive));
    }

    public int size() {
        if (low == null && high == null) return map.size();
        int count = 0;
        for (Iterator<Entry<K, V>> cursor = cursor(); cursor.hasNext(); cursor.next()) count++;
        return count;
    }

    public boolean isEmpty() { return first() == null; }

    public boolean containsKey(Object key) { return covers(key) && map.containsKey(key); }

    public V get(Object key) { return covers(key) ? map.get(key) : null; }

    public V put(K key, V value) {
        if (!covers(key)) throw new IllegalArgumentException("key out of range");
        return map.put(key, value);
    }

    public V remove(Object key) { return covers(key) ? map.remove(key) : null; }

    public void clear() {
        for (Iterator<Entry<K, V>> cursor = cursor(); cursor.hasNext(); cursor.remove()) cursor.next();
    }

    public Comparator<? super K> comparator() {
        Comparator<K> order = (Comparator<K>) map.comparator();
        return ascending ? order : Collections.<K>reverseOrder(order);
    }

    public K firstKey() { return map.requiredKey(first()); }

    public K lastKey() { return map.requiredKey(last()); }

    public K lowerKey(K key) { return map.keyOf(nearest(key, false, false)); }

    public K floorKey(K key) { return map.keyOf(nearest(key, false, true)); }

    public K ceilingKey(K key) { return map.keyOf(nearest(key, true, true)); }

    public K higherKey(K key) { return map.keyOf(nearest(key, true, false)); }

    public Entry<K, V> firstEntry() { return map.snapshotOf(first()); }

    public Entry<K, V> lastEntry() { return map.snapshotOf(last()); }

    public Entry<K, V> lowerEntry(K key) { return map.snapshotOf(nearest(key, false, false)); }

    public Entry<K, V> floorEntry(K key) { return map.snapshotOf(nearest(key, false, true)); }

    public Entry<K, V> ceilingEntry(K key) { return map.snapshotOf(nearest(key, true, true)); }

    public Entry<K, V> higherEntry(K key) { return map.snapshotOf(nearest(key, true, false)); }

    public Entry<K, V> pollFirstEntry() { return map.pollNode(first()); }

    public Entry<K, V> pollLastEntry() { return map.pollNode(last()); }

    private Iterator<Entry<K, V>> cursor() { return map.cursorBetween(first(), last(), ascending); }

    public Set<Entry<K, V>> entrySet() {
        return new MapViews.Entries<K, V>(this) {
            public Iterator<Entry<K, V>> iterator() { return cursor(); }
        };
    }

    public Set<K> keySet() { return navigableKeySet(); }

    public NavigableSet<K> navigableKeySet() { return new NavigableKeys<K, V>(this); }

    public NavigableSet<K> descendingKeySet() { return descendingMap().navigableKeySet(); }

    public NavigableMap<K, V> descendingMap() { return new TreeMapRange<K, V>(map, low, high, !ascending); }

    public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        Bound start = innerBound(from, fromInclusive, "fromKey"), stop = innerBound(to, toInclusive, "toKey");
        int sign = ascending ? map.compareKeys(from, to) : map.compareKeys(to, from);
        if (sign > 0) throw new IllegalArgumentException("fromKey > toKey");
        return between(start, stop);
    }

    public NavigableMap<K, V> headMap(K to, boolean inclusive) {
        return between(ascending ? low : high, innerBound(to, inclusive, "toKey"));
    }

    public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return between(innerBound(from, inclusive, "fromKey"), ascending ? high : low);
    }

    public SortedMap<K, V> subMap(K from, K to) { return subMap(from, true, to, false); }

    public SortedMap<K, V> headMap(K to) { return headMap(to, false); }

    public SortedMap<K, V> tailMap(K from) { return tailMap(from, true); }

    private Bound innerBound(K key, boolean inclusive, String role) {
        if (isPast(key, false, !inclusive) || isPast(key, true, !inclusive)) {
            throw new IllegalArgumentException(role + " out of range");
        }
        // A key that cannot be compared is refused now, and not at the first use of the view.
        map.compareKeys(key, key);
        return new Bound(key, inclusive);
    }

    private NavigableMap<K, V> between(Bound start, Bound stop) {
        return new TreeMapRange<K, V>(map, ascending ? start : stop, ascending ? stop : start, ascending);
    }
}
