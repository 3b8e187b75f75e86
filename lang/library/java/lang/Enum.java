package java.lang;

import java.io.Serializable;
import racevm.Untracked;
import racevm.Vm;

/** The parent of all enums. */
@Untracked
public abstract class Enum<E extends Enum<E>> implements Comparable<E>, Serializable {
    private final String name;
    private final int ordinal;

    protected Enum(String name, int ordinal) {
        this.name = name;
        this.ordinal = ordinal;
    }

    @SuppressWarnings("unchecked")
    public static <T extends Enum<T>> T valueOf(Class<T> type, String name) {
        if (name == null) {
            throw new NullPointerException("Name is null");
        }
        if (!type.isEnum()) {
            throw new IllegalArgumentException(type.getName() + " is not an enum class");
        }
        Enum<?> constant = type.constantNamed(name);
        if (constant == null) {
            throw new IllegalArgumentException("No enum constant " + type.getCanonicalName() + "." + name);
        }
        return (T) constant;
    }

    public final String name() {
        return name;
    }

    public final int ordinal() {
        return ordinal;
    }

    /** A constant with a body belongs to a subclass of its enum. */
    @SuppressWarnings("unchecked")
    public final Class<E> getDeclaringClass() {
        Class<?> own = Vm.classOf(this);
        Class<?> parent = Vm.superclass(own);
        return (Class<E>) (parent == Enum.class ? own : parent);
    }

    @Override
    public final int compareTo(E other) {
        if (other.getDeclaringClass() != getDeclaringClass()) {
            throw new ClassCastException();
        }
        return ordinal - other.ordinal();
    }

    @Override
    public final boolean equals(Object other) {
        return this == other;
    }

    @Override
    public final int hashCode() {
        return Vm.identityHash(this);
    }

    @Override
    public String toString() {
        return name;
    }
}
