package java.util;

import racevm.Newer;

/** A hash map that remembers the order in which its keys were added or, if asked, last used. */
public class LinkedHashMap<K, V> extends HashMap<K, V> implements SequencedMap<K, V> {
    /** In this mode {@code get} changes the structure, so that even two readers race. */
    private final boolean orderByUse;
    private OrderedNode oldest, newest;

    private final class OrderedNode extends HashNode {
        OrderedNode older, newer;

        OrderedNode(int hash, K key, V value) { super(hash, key, value); }
    }

    public LinkedHashMap() { this(16); }

    public LinkedHashMap(int capacity) { this(capacity, 0.75f); }

    public LinkedHashMap(int capacity, float loadFactor) { this(capacity, loadFactor, false); }

    public LinkedHashMap(int capacity, float loadFactor, boolean accessOrder) {
        super(capacity, loadFactor);
        orderByUse = accessOrder;
    }

    public LinkedHashMap(Map<? extends K, ? extends V> source) {
        this();
        copyEntries(source, false);
    }

    @Newer public static <K, V> LinkedHashMap<K, V> newLinkedHashMap(int count) {
        return new LinkedHashMap<K, V>(capacityFor(count));
    }

    @Newer public SequencedMap<K, V> reversed() { return new ReversedLinkedMap<K, V>(this); }

    @Newer public V putFirst(K key, V value) { return putAtEnd(key, value, true); }

    @Newer public V putLast(K key, V value) { return putAtEnd(key, value, false); }

    private V putAtEnd(K key, V value, boolean first) {
        int hash = spread(key);
        OrderedNode node = (OrderedNode) lookUp(key, hash);
        if (node == null) {
            appendNode(hash, key, value);
            moveToEnd(newest, first);
            nodeAdded();
            return null;
        }
        moveToEnd(node, first);
        return node.setValue(value);
    }

    private void moveToEnd(OrderedNode node, boolean first) {
        if (node == (first ? oldest : newest)) return;
        nodeRemoved(node);
        structureVersion++;
        if (first) {
            node.older = null;
            node.newer = oldest;
            oldest = oldest.older = node;
        } else {
            makeNewest(node);
        }
    }

    protected boolean removeEldestEntry(Map.Entry<K, V> eldest) { return false; }

    HashNode createNode(int hash, K key, V value) {
        OrderedNode node = new OrderedNode(hash, key, value);
        makeNewest(node);
        return node;
    }

    private void makeNewest(OrderedNode node) {
        OrderedNode last = newest;
        node.older = last;
        node.newer = null;
        if (last == null) oldest = node;
        else last.newer = node;
        newest = node;
    }

    void nodeUsed(HashNode node) {
        if (orderByUse) moveToEnd((OrderedNode) node, false);
    }

    void nodeAdded() {
        OrderedNode eldest = oldest;
        // The subclass may have removed the entry itself before it answered.
        if (eldest != null && removeEldestEntry(eldest)) super.remove(eldest.key);
    }

    void nodeRemoved(HashNode node) {
        OrderedNode older = ((OrderedNode) node).older, newer = ((OrderedNode) node).newer;
        if (older == null) oldest = newer;
        else older.newer = newer;
        if (newer == null) newest = older;
        else newer.older = older;
    }

    void nodesForgotten() {
        oldest = null;
        newest = null;
    }

    HashNode nodeAfter(HashNode node) { return node == null ? oldest : ((OrderedNode) node).newer; }

    <T> Spliterator<T> split(Collection<T> view, int part) {
        return Spliterators.spliterator(view, Spliterator.ORDERED | (part == VALUES ? 0 : Spliterator.DISTINCT));
    }

    final class BackwardCursor implements Iterator<Entry<K, V>> {
        private int version = structureVersion;
        private OrderedNode upcoming = newest;
        private OrderedNode current;

        public boolean hasNext() { return upcoming != null; }

        public Entry<K, V> next() {
            expectVersion(version);
            if (upcoming == null) throw new NoSuchElementException();
            current = upcoming;
            upcoming = current.older;
            return current;
        }

        public void remove() {
            if (current == null) throw new IllegalStateException();
            expectVersion(version);
            unlinkNode(current);
            current = null;
            version = structureVersion;
        }
    }
}
