package java.util;

/** What Set.of makes. Java's order changes from run to run; this one is the order of the arguments. */
final class ImmutableSet<E> extends UnmodifiableSet<E> {
    ImmutableSet(Object[] items) { super((Set<E>) distinct(items)); }

    private static Set<Object> distinct(Object[] items) {
        Set<Object> set = new LinkedHashSet<Object>();
        for (Object item : items) {
            Objects.requireNonNull(item);
            if (!set.add(item)) throw new IllegalArgumentException("duplicate element: " + item);
        }
        return set;
    }

    public boolean contains(Object item) { return super.contains(Objects.requireNonNull(item)); }
}
