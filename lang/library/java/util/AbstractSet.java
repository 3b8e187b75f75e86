package java.util;

/** A set built on {@code iterator} and {@code size}. */
public abstract class AbstractSet<E> extends AbstractCollection<E> implements Set<E> {
    protected AbstractSet() {}

    /** Walks the smaller of the two, which shows when they disagree on what is equal. */
    public boolean removeAll(Collection<?> items) {
        if (size() <= items.size()) return super.removeAll(items);
        boolean changed = false;
        for (Object item : items) changed |= remove(item);
        return changed;
    }

    public boolean equals(Object object) {
        try {
            return object == this || object instanceof Set<?> other && other.size() == size() && containsAll(other);
        } catch (ClassCastException | NullPointerException cannotBeAMember) {
            return false;
        }
    }

    public int hashCode() {
        int sum = 0;
        for (Object item : this) sum += Objects.hashCode(item);
        return sum;
    }
}
