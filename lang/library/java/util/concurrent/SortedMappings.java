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
    final MapSize counter = new MapSize();
    private final Departures departures = new Departures();

    /** There is room at both ends, so that a change moves only the shorter side. */
    private Mapping<K, V>[] mappings = newArray(8);

    private int front = 4;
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

    Mapping<K, V> at(int index) {
        return mappings[front + index];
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
            int result = compare(key, isValue ? mappings[front + middle].key : at(middle).exposeKey());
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
        boolean nearFront = index < size / 2;
        if (nearFront ? front == 0 : front + size == mappings.length) {
            Mapping<K, V>[] centred = newArray(2 * size + 8);
            Vm.arraycopy(mappings, front, centred, size / 2 + 4, size);
            mappings = centred;
            front = size / 2 + 4;
        }
        if (nearFront) {
            Vm.arraycopy(mappings, front, mappings, --front, index);
        } else {
            Vm.arraycopy(mappings, front + index, mappings, front + index + 1, size - index);
        }
        departures.beforeInsertion(hash(key));
        mappings[front + index] = new Mapping<>(key, value);
        size++;
        version++;
        counter.countAddition();
    }

    void remove(int index) {
        removeUncounted(index);
        counter.countRemovals(1);
    }

    /** Takes away the least key until none is left, and only then counts. */
    void clear() {
        while (size > 0) {
            int count = 0;
            for (; size > 0; count++) {
                at(0).get();
                removeUncounted(0);
                Vm.switchPoint();
            }
            counter.countRemovals(count);
        }
    }

    private void removeUncounted(int index) {
        at(index).removed = true;
        departures.afterRemoval(hash(at(index).key));
        if (index < --size / 2) {
            Vm.arraycopy(mappings, front, mappings, front + 1, index);
            mappings[front++] = null;
        } else {
            Vm.arraycopy(mappings, front + index + 1, mappings, front + index, size - index);
            mappings[front + size] = null;
        }
        version++;
    }

    /** Where the program's code compares the keys, no hash is known to agree with it. */
    private int hash(K key) {
        return order == null && Element.isValue(key) ? key.hashCode() : 0;
    }
}
