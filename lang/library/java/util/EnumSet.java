package java.util;

import java.io.Serializable;

/** A set of the constants of one enum, in their declared order. Its iterators never fail. */
public abstract class EnumSet<E extends Enum<E>> extends AbstractSet<E> implements Cloneable, Serializable {
    private final Class<E> elementType;

    EnumSet(Class<E> elementType) { this.elementType = elementType; }

    public static <E extends Enum<E>> EnumSet<E> noneOf(Class<E> type) { return new Members<E>(type); }

    public static <E extends Enum<E>> EnumSet<E> allOf(Class<E> type) {
        EnumSet<E> set = new Members<E>(type);
        for (E constant : type.getEnumConstants()) set.add(constant);
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> of(E a) {
        EnumSet<E> set = new Members<E>(a.getDeclaringClass());
        return set.with(a);
    }

    public static <E extends Enum<E>> EnumSet<E> of(E a, E b) { return of(a).with(b); }

    public static <E extends Enum<E>> EnumSet<E> of(E a, E b, E c) { return of(a, b).with(c); }

    public static <E extends Enum<E>> EnumSet<E> of(E a, E b, E c, E d) { return of(a, b, c).with(d); }

    public static <E extends Enum<E>> EnumSet<E> of(E a, E b, E c, E d, E e) { return of(a, b, c, d).with(e); }

    @SafeVarargs
    public static <E extends Enum<E>> EnumSet<E> of(E first, E... rest) {
        EnumSet<E> set = of(first);
        for (E constant : rest) set.add(constant);
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> range(E from, E to) {
        if (from.compareTo(to) > 0) throw new IllegalArgumentException(from + " > " + to);
        EnumSet<E> set = of(from);
        E[] constants = set.elementType.getEnumConstants();
        for (int i = from.ordinal(); i <= to.ordinal(); i++) set.add(constants[i]);
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> copyOf(EnumSet<E> source) { return source.clone(); }

    public static <E extends Enum<E>> EnumSet<E> copyOf(Collection<E> source) {
        if (source instanceof EnumSet) return ((EnumSet<E>) source).clone();
        if (source.isEmpty()) throw new IllegalArgumentException("Collection is empty");
        EnumSet<E> set = of(source.iterator().next());
        set.addAll(source);
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> complementOf(EnumSet<E> source) {
        EnumSet<E> set = allOf(source.elementType);
        set.removeAll(source);
        return set;
    }

    private EnumSet<E> with(E constant) {
        add(constant);
        return this;
    }

    public EnumSet<E> clone() {
        EnumSet<E> copy = new Members<E>(elementType);
        copy.addAll(this);
        return copy;
    }

    private static final class Members<E extends Enum<E>> extends EnumSet<E> {
        private final Flags<E> flags;

        Members(Class<E> type) {
            super(type);
            flags = new Flags<E>(type);
        }

        public int size() { return flags.size(); }

        /** Reading the size makes a query race with a change to any member, as it does in a word of bits. */
        public boolean contains(Object item) { return flags.size() != 0 && flags.containsKey(item); }

        public boolean add(E item) { return flags.put(item, item) == null; }

        public boolean remove(Object item) { return flags.remove(item) != null; }

        public void clear() { flags.clear(); }

        public Iterator<E> iterator() { return flags.keySet().iterator(); }
    }

    /** Nested, so that a race in the map is named after the set. */
    private static final class Flags<E extends Enum<E>> extends EnumMap<E, E> {
        Flags(Class<E> type) { super(type); }
    }
}
