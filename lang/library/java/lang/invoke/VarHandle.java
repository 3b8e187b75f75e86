package java.lang.invoke;

import racevm.Chance;
import racevm.Concurrent;
import racevm.Require;
import racevm.Vm;

/**
 * Every access is a volatile one. The plain and opaque modes are left out, since they would order what
 * Java does not, and so hide races.
 */
@Concurrent
public final class VarHandle {
    private final Class<?> owner;
    private final int field;
    private final Class<?> type;

    VarHandle(Class<?> owner, int field, Class<?> type) {
        this.owner = owner;
        this.field = field;
        this.type = type;
    }

    public Object getVolatile(Object target) {
        Require.nonNull(owner.cast(target));
        if (!type.isPrimitive()) {
            return Vm.loadReference(target, field);
        }
        long bits = Vm.loadNumber(target, field);
        return type == long.class ? (Object) bits : type == int.class ? (Object) (int) bits : (Object) (bits != 0);
    }

    public void setVolatile(Object target, Object update) {
        Require.nonNull(owner.cast(target));
        if (type.isPrimitive()) {
            Vm.storeNumber(target, field, bitsOf(update));
        } else {
            Vm.storeReference(target, field, type.cast(update));
        }
    }

    private long bitsOf(Object value) {
        if (type == boolean.class) {
            return (Boolean) value ? 1 : 0;
        }
        if (value instanceof Short || value instanceof Byte || value instanceof Long && type == long.class) {
            return ((Number) value).longValue();
        }
        return value instanceof Character letter ? letter : (Integer) value;
    }

    private boolean matches(Object found, Object expected) {
        return type.isPrimitive() ? bitsOf(found) == bitsOf(expected) : found == expected;
    }

    public Object getAcquire(Object target) {
        Chance.admitWeakMode();
        return getVolatile(target);
    }

    public void setRelease(Object target, Object update) {
        Chance.admitWeakMode();
        setVolatile(target, update);
    }

    public Object compareAndExchange(Object target, Object expected, Object update) {
        Object old = getVolatile(target);
        if (matches(old, expected)) {
            setVolatile(target, update);
        }
        return old;
    }

    public boolean compareAndSet(Object target, Object expected, Object update) {
        return matches(compareAndExchange(target, expected, update), expected);
    }

    public boolean weakCompareAndSet(Object target, Object expected, Object update) {
        return !Chance.failsSpuriously() && compareAndSet(target, expected, update);
    }

    public Object getAndSet(Object target, Object update) {
        Object old = getVolatile(target);
        setVolatile(target, update);
        return old;
    }

    public Object getAndAdd(Object target, Object delta) {
        if (type != int.class && type != long.class) {
            throw new UnsupportedOperationException();
        }
        Object old = getVolatile(target);
        Vm.storeNumber(target, field, bitsOf(old) + bitsOf(delta));
        return old;
    }
}
