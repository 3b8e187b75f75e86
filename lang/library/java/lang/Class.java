package java.lang;

import java.io.Serializable;
import java.util.Objects;
import racevm.Mark;
import racevm.Untracked;
import racevm.Vm;

/** A class's names and place in the hierarchy. The virtual machine makes these without a constructor. */
@Untracked
@Mark.Immutable
public final class Class<T> implements Serializable {
    /** Set by the virtual machine. */
    private int id;

    /** An enum's constants by ordinal, and null for any other class. */
    private Enum<?>[] constants;

    private Class() {}

    public String getName() {
        return Vm.className(this);
    }

    public String getSimpleName() {
        return Vm.simpleName(this);
    }

    public String getTypeName() {
        return isArray() ? getComponentType().getTypeName() + "[]" : getName();
    }

    /** Null for a local or anonymous class, whose name has a number after a dollar sign. */
    public String getCanonicalName() {
        String name = getTypeName();
        for (int at = name.indexOf('$'); at >= 0 && at + 1 < name.length(); at = name.indexOf('$', at + 1)) {
            if (Character.isDigit(name.charAt(at + 1))) {
                return null;
            }
        }
        return name.replace('$', '.');
    }

    public String getPackageName() {
        String name = getTypeName();
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    @SuppressWarnings("unchecked")
    public Class<? super T> getSuperclass() {
        return isInterface() ? null : (Class<? super T>) Vm.superclass(this);
    }

    public Class<?> getComponentType() {
        return Vm.componentType(this);
    }

    public boolean isArray() {
        return Vm.componentType(this) != null;
    }

    public boolean isInterface() {
        return Vm.isInterface(this);
    }

    public boolean isPrimitive() {
        return !isInterface() && Vm.superclass(this) == null && !Vm.isSubclass(Object.class, this);
    }

    public boolean isEnum() {
        return Vm.superclass(this) == Enum.class;
    }

    public boolean isRecord() {
        return Vm.superclass(this) == Record.class;
    }

    public boolean isAnonymousClass() {
        return getSimpleName().isEmpty();
    }

    public boolean isInstance(Object object) {
        return object != null && Vm.isSubclass(Vm.classOf(object), this);
    }

    public boolean isAssignableFrom(Class<?> other) {
        return Vm.isSubclass(Objects.requireNonNull(other), this);
    }

    @SuppressWarnings("unchecked")
    public T cast(Object object) {
        if (object != null && !isInstance(object)) {
            throw new ClassCastException("Cannot cast " + object.getClass().getName() + " to " + getName());
        }
        return (T) object;
    }

    @SuppressWarnings("unchecked")
    public <U> Class<? extends U> asSubclass(Class<U> ancestor) {
        if (!ancestor.isAssignableFrom(this)) {
            throw new ClassCastException(toString());
        }
        return (Class<? extends U>) this;
    }

    public boolean desiredAssertionStatus() {
        return true;
    }

    @SuppressWarnings("unchecked")
    public T[] getEnumConstants() {
        return constants == null ? null : (T[]) Vm.copy(constants);
    }

    /** An enum's initialiser calls this after it has made the last constant. */
    void setConstants(Enum<?>[] constants) {
        this.constants = constants;
    }

    Enum<?> constantNamed(String name) {
        for (Enum<?> constant : constants) {
            if (constant.name().equals(name)) {
                return constant;
            }
        }
        return null;
    }

    @Override
    public String toString() {
        return (isInterface() ? "interface " : isPrimitive() ? "" : "class ") + getName();
    }
}
