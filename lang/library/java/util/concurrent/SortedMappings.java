package java.util.concurrent;

import java.util.Comparator;
import racevm.Untracked;
import racevm.Vm;

/**
 * The mappings of a ConcurrentSkipListMap, in a sorted array. Other threads may run during a comparison,
 * so an index is good only for as long as {@link #version} stays the same.
 */
@Untracked
final class SortedMappings<K, V> {
    final Comparator<? super K> order;
    Mapping<K, V>[] mappings = newArray(8);
    int size;
    int version;

    SortedMappings(Comparator<? super K> order) {
        this.order = order;
    }

    @SuppressWarnings("unchecked")
    private Mapping<K, V>[] newArray(int length) {
        return (Mapping<K, V>[]) new Mapping<?, ?>[length];
    }

    @SuppressWarnings("unchecked")
    int compare(Object left, K right) {
        return order != null ? order.compare((K) left, right) : ((Comparable<? super K>) left).compareTo(right);
    }

    /** The key's index, or else the complement of the index it would get. It holds at the return. */
    int search(Object key) {
        if (key == null) {
            throw new NullPointerException();
        }
        boolean isValue = order == null && Element.isValue(key);
        int low = 0;
        int high = size;
        while (low < high) {
            int seen = version;
            int middle = (low + high) >>> 1;
            int result = compare(key, isValue ? mappings[middle].key : mappings[middle].exposeKey());
            if (seen != version) {
                low = 0;
                high = size;
            } else if (result == 0) {
                return middle;
            } else if (result < 0) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return ~low;
    }

    /** How many keys are less than this one, or not greater if {@code orEqual}. */
    int countBelow(Object key, boolean orEqual) {
        int index = search(key);
        return index < 0 ? ~index : orEqual ? index + 1 : index;
    }

    void insert(int index, K key, V value) {
        if (size == mappings.length) {
            Mapping<K, V>[] larger = newArray(2 * size);
            Vm.arraycopy(mappings, 0, larger, 0, size);
            mappings = larger;
        }
        Vm.arraycopy(mappings, index, mappings, index + 1, size++ - index);
        mappings[index] = new Mapping<>(key, value);
        version++;
    }

    /** A removed mapping keeps its value, for the iterators that have promised it. */
    void remove(int from, int to) {
        Vm.arraycopy(mappings, to, mappings, from, size - to);
        for (int i = from; i < to; i++) {
            mappings[--size] = null;
        }
        version++;
    }
}
