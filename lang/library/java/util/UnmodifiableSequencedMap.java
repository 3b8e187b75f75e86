package java.util;

/** A view of a sequenced map that refuses every change. */
final class UnmodifiableSequencedMap<K, V> extends UnmodifiableMap<K, V> implements SequencedMap<K, V> {
    private final SequencedMap<K, V> map;

    UnmodifiableSequencedMap(SequencedMap<K, V> map) {
        super(map);
        this.map = map;
    }

    public SequencedMap<K, V> reversed() { return new UnmodifiableSequencedMap<K, V>(map.reversed()); }

    public Entry<K, V> pollFirstEntry() { throw new UnsupportedOperationException(); }
    public Entry<K, V> pollLastEntry() { throw new UnsupportedOperationException(); }
}
