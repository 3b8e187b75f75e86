package java.util.concurrent;

import racevm.Untracked;
import racevm.Vm;

/** A key and its value in a concurrent map. This object's clock orders updates of the key before retrievals. */
@Untracked
final class Mapping<K, V> {
    final K key;

    /** In a hash map, null while the first value is being computed and after removal. */
    V value;

    boolean removed;

    /** The thread that is computing a new value. Other writers wait in this object's queue. */
    Thread computer;

    Mapping(K key, V value) {
        this.key = key;
        set(value);
    }

    V get() {
        if (value != null) {
            Vm.acquire(this);
        }
        return value;
    }

    void set(V value) {
        this.value = value;
        Vm.release(this);
    }

    /** The key, for the program's equals or compareTo, which may read its fields. */
    K exposeKey() {
        Vm.acquire(this);
        return key;
    }
}
