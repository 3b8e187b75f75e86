package java.util;

/** Guards every call to a set with one monitor. */
class SynchronizedSet<E> extends SynchronizedCollection<E> implements Set<E> {
    private final Set<E> set;

    SynchronizedSet(Set<E> set, Object lock) {
        super(set, lock);
        this.set = set;
    }

    public boolean equals(Object other) { synchronized (lock) { return set.equals(other); } }
    public int hashCode() { synchronized (lock) { return set.hashCode(); } }
}
