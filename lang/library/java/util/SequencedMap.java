package java.util;

import racevm.Newer;

/** A map with a first and a last entry. */
public interface SequencedMap<K, V> extends Map<K, V> {
    @Newer SequencedMap<K, V> reversed();

    @Newer default Map.Entry<K, V> firstEntry() { return Sequences.firstEntry(this, false); }
    @Newer default Map.Entry<K, V> lastEntry() { return Sequences.firstEntry(reversed(), false); }
    @Newer default Map.Entry<K, V> pollFirstEntry() { return Sequences.firstEntry(this, true); }
    @Newer default Map.Entry<K, V> pollLastEntry() { return Sequences.firstEntry(reversed(), true); }
    @Newer default V putFirst(K key, V value) { throw new UnsupportedOperationException(); }
    @Newer default V putLast(K key, V value) { throw new UnsupportedOperationException(); }

    @Newer default SequencedSet<K> sequencedKeySet() {
        return new Sequences.SetView<K>(keySet(), () -> reversed().sequencedKeySet());
    }

    @Newer default SequencedCollection<V> sequencedValues() {
        return new Sequences.View<V>(values(), () -> reversed().sequencedValues());
    }

    @Newer default SequencedSet<Map.Entry<K, V>> sequencedEntrySet() {
        return new Sequences.SetView<Map.Entry<K, V>>(entrySet(), () -> reversed().sequencedEntrySet());
    }
}
