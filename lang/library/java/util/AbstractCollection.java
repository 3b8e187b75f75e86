package java.util;

/** A collection built on {@code iterator} and {@code size}. */
public abstract class AbstractCollection<E> implements Collection<E> {
    protected AbstractCollection() {}

    public abstract Iterator<E> iterator();

    public abstract int size();

    public boolean isEmpty() { return size() == 0; }

    public boolean contains(Object item) { return advancePast(iterator(), item); }

    private static boolean advancePast(Iterator<?> cursor, Object item) {
        while (cursor.hasNext()) {
            if (Objects.equals(item, cursor.next())) return true;
        }
        return false;
    }

    public boolean containsAll(Collection<?> items) {
        for (Object item : items) {
            if (!contains(item)) return false;
        }
        return true;
    }

    /** The size is only a guess, since a concurrent subclass may change during the walk. */
    public Object[] toArray() {
        Object[] items = new Object[size()];
        int count = 0;
        for (Object item : this) {
            if (count == items.length) items = (Object[]) Ranges.copy(items, 0, new Object[2 * count + 1]);
            items[count++] = item;
        }
        return count == items.length ? items : (Object[]) Ranges.copy(items, 0, new Object[count]);
    }

    public <T> T[] toArray(T[] target) { return Ranges.deliver(toArray(), target); }

    public boolean add(E item) { throw new UnsupportedOperationException(); }

    public boolean addAll(Collection<? extends E> items) {
        boolean changed = false;
        for (E item : items) changed |= add(item);
        return changed;
    }

    public boolean remove(Object item) {
        Iterator<E> cursor = iterator();
        boolean found = advancePast(cursor, item);
        if (found) cursor.remove();
        return found;
    }

    public boolean removeAll(Collection<?> items) { return removeByMembership(items, true); }

    public boolean retainAll(Collection<?> items) { return removeByMembership(items, false); }

    /** Does not use removeIf, which a subclass may have built on removeAll. */
    private boolean removeByMembership(Collection<?> items, boolean member) {
        Objects.requireNonNull(items);
        boolean changed = false;
        for (Iterator<E> cursor = iterator(); cursor.hasNext(); ) {
            if (items.contains(cursor.next()) != member) continue;
            cursor.remove();
            changed = true;
        }
        return changed;
    }

    public void clear() {
        for (Iterator<E> cursor = iterator(); cursor.hasNext(); cursor.remove()) cursor.next();
    }

    public String toString() {
        StringBuilder text = new StringBuilder("[");
        String separator = "";
        for (Object item : this) {
            text.append(separator).append(item == this ? "(this Collection)" : String.valueOf(item));
            separator = ", ";
        }
        return text.append("]").toString();
    }
}
