package java.util;

import racevm.Newer;

/** A map that keeps its keys in order. */
public interface SortedMap<K, V> extends SequencedMap<K, V> {
    Comparator<? super K> comparator();
    K firstKey();
    K lastKey();

    SortedMap<K, V> subMap(K from, K to);
    SortedMap<K, V> headMap(K to);
    SortedMap<K, V> tailMap(K from);

    @Newer default SortedMap<K, V> reversed() { return new ReversedSorted.OfMap<K, V>(this); }
}
