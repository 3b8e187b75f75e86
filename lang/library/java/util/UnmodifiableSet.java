package java.util;

/** A view of a set that refuses every change. */
class UnmodifiableSet<E> extends UnmodifiableCollection<E> implements Set<E> {
    private final Set<E> set;

    UnmodifiableSet(Set<E> set) {
        super(set);
        this.set = set;
    }

    public boolean equals(Object other) { return set.equals(other); }
    public int hashCode() { return set.hashCode(); }
}
