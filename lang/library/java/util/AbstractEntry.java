package java.util;

/** The equality, hash and text that all map entries share. */
abstract class AbstractEntry<K, V> implements Map.Entry<K, V> {
    public boolean equals(Object object) {
        return object instanceof Map.Entry<?, ?> other
                && Objects.equals(getKey(), other.getKey())
                && Objects.equals(getValue(), other.getValue());
    }

    public int hashCode() { return Objects.hashCode(getKey()) ^ Objects.hashCode(getValue()); }

    public String toString() { return getKey() + "=" + getValue(); }
}
