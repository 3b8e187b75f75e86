package java.util;

/** A collection without duplicates. */
public interface Set<E> extends Collection<E> {
    default Spliterator<E> spliterator() { return Spliterators.spliterator(this, Spliterator.DISTINCT); }

    static <E> Set<E> of() { return new ImmutableSet<E>(new Object[] {}); }
    static <E> Set<E> of(E a) { return new ImmutableSet<E>(new Object[] {a}); }
    static <E> Set<E> of(E a, E b) { return new ImmutableSet<E>(new Object[] {a, b}); }
    static <E> Set<E> of(E a, E b, E c) { return new ImmutableSet<E>(new Object[] {a, b, c}); }
    static <E> Set<E> of(E a, E b, E c, E d) { return new ImmutableSet<E>(new Object[] {a, b, c, d}); }
    static <E> Set<E> of(E a, E b, E c, E d, E e) { return new ImmutableSet<E>(new Object[] {a, b, c, d, e}); }
    static <E> Set<E> of(E a, E b, E c, E d, E e, E f) { return new ImmutableSet<E>(new Object[] {a, b, c, d, e, f}); }
    static <E> Set<E> of(E a, E b, E c, E d, E e, E f, E g) {
        return new ImmutableSet<E>(new Object[] {a, b, c, d, e, f, g});
    }
    static <E> Set<E> of(E a, E b, E c, E d, E e, E f, E g, E h) {
        return new ImmutableSet<E>(new Object[] {a, b, c, d, e, f, g, h});
    }
    static <E> Set<E> of(E a, E b, E c, E d, E e, E f, E g, E h, E i) {
        return new ImmutableSet<E>(new Object[] {a, b, c, d, e, f, g, h, i});
    }
    static <E> Set<E> of(E a, E b, E c, E d, E e, E f, E g, E h, E i, E j) {
        return new ImmutableSet<E>(new Object[] {a, b, c, d, e, f, g, h, i, j});
    }

    @SafeVarargs
    static <E> Set<E> of(E... items) { return new ImmutableSet<E>(items); }

    static <E> Set<E> copyOf(Collection<? extends E> items) {
        if (items instanceof ImmutableSet) return (Set<E>) items;
        return new ImmutableSet<E>(new LinkedHashSet<E>(items).toArray());
    }
}
