package java.util;

/** A hash map that remembers the order in which its keys were added or, if asked, last used. */
public class LinkedHashMap<K, V> extends HashMap<K, V> implements Map<K, V> {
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
        if (!orderByUse || node == newest) return;
        nodeRemoved(node);
        makeNewest((OrderedNode) node);
        structureVersion++;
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
}
