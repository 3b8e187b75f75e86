package java.util;

import java.io.Serializable;
import racevm.Vm;

/** A map whose keys are the constants of one enum, in their declared order. Its iterators never fail. */
public class EnumMap<K extends Enum<K>, V> extends AbstractMap<K, V> implements Serializable, Cloneable {
    private final Class<K> keyType;
    private final K[] constants;
    private boolean[] present;
    private Object[] held;
    private int size;

    public EnumMap(Class<K> keyType) {
        this.keyType = keyType;
        constants = keyType.getEnumConstants();
        present = new boolean[constants.length];
        held = new Object[constants.length];
    }

    public EnumMap(EnumMap<K, ? extends V> source) { this((Map<K, ? extends V>) source); }

    public EnumMap(Map<K, ? extends V> source) {
        this((Class<K>) keyTypeOf(source));
        putAll(source);
    }

    private static Class<?> keyTypeOf(Map<?, ?> source) {
        if (source instanceof EnumMap<?, ?> map) return map.keyType;
        if (source.isEmpty()) throw new IllegalArgumentException("Specified map is empty");
        return ((Enum<?>) source.keySet().iterator().next()).getDeclaringClass();
    }

    /** The key's ordinal, or -1 if it is no constant of this enum. */
    private int slotOf(Object key) {
        if (!(key instanceof Enum)) return -1;
        int slot = ((Enum<?>) key).ordinal();
        return slot < constants.length && constants[slot] == key ? slot : -1;
    }

    public int size() { return size; }

    public boolean containsKey(Object key) {
        int slot = slotOf(key);
        return slot >= 0 && present[slot];
    }

    public V get(Object key) {
        int slot = slotOf(key);
        return slot < 0 ? null : (V) held[slot];
    }

    public V put(K key, V value) {
        int slot = slotOf(Objects.requireNonNull(key));
        if (slot < 0) throw new ClassCastException(key.getClass() + " != " + keyType);
        if (!present[slot]) {
            present[slot] = true;
            size++;
        }
        return exchange(slot, value);
    }

    public V remove(Object key) {
        int slot = slotOf(key);
        if (slot < 0 || !present[slot]) return null;
        present[slot] = false;
        size--;
        return exchange(slot, null);
    }

    private V exchange(int slot, V value) {
        V old = (V) held[slot];
        held[slot] = value;
        return old;
    }

    public void clear() {
        present = new boolean[constants.length];
        held = new Object[constants.length];
        size = 0;
    }

    public EnumMap<K, V> clone() {
        EnumMap<K, V> copy = (EnumMap<K, V>) Vm.copy(this);
        copy.present = (boolean[]) Vm.copy(present);
        copy.held = (Object[]) Vm.copy(held);
        return copy;
    }

    public Set<Entry<K, V>> entrySet() {
        return new MapViews.Entries<K, V>(this) {
            public Iterator<Entry<K, V>> iterator() { return new Cursor(); }
        };
    }

    private final class Cursor implements Iterator<Entry<K, V>> {
        private int upcoming;
        private int current = -1;

        public boolean hasNext() {
            while (upcoming < present.length && !present[upcoming]) upcoming++;
            return upcoming < present.length;
        }

        public Entry<K, V> next() {
            if (!hasNext()) throw new NoSuchElementException();
            current = upcoming++;
            return new Mapping(current);
        }

        public void remove() {
            if (current < 0) throw new IllegalStateException();
            EnumMap.this.remove(constants[current]);
            current = -1;
        }
    }

    private final class Mapping extends AbstractEntry<K, V> {
        private final int slot;

        Mapping(int slot) { this.slot = slot; }

        public K getKey() { return constants[slot]; }

        public V getValue() { return (V) held[slot]; }

        public V setValue(V value) { return exchange(slot, value); }
    }
}
