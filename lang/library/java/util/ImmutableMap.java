package java.util;

/** What Map.of makes. Java's order changes from run to run; this one is the order of the arguments. */
final class ImmutableMap<K, V> extends UnmodifiableMap<K, V> {
    ImmutableMap(Object... keysAndValues) { super((Map<K, V>) paired(keysAndValues)); }

    private static Map<Object, Object> paired(Object[] keysAndValues) {
        Map<Object, Object> map = new LinkedHashMap<Object, Object>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            Object key = Objects.requireNonNull(keysAndValues[i]);
            Object value = Objects.requireNonNull(keysAndValues[i + 1]);
            if (map.put(key, value) != null) throw new IllegalArgumentException("duplicate key: " + key);
        }
        return map;
    }

    public V get(Object key) { return super.get(Objects.requireNonNull(key)); }

    public V getOrDefault(Object key, V fallback) { return super.getOrDefault(Objects.requireNonNull(key), fallback); }

    public boolean containsKey(Object key) { return get(key) != null; }

    public boolean containsValue(Object value) { return super.containsValue(Objects.requireNonNull(value)); }
}
