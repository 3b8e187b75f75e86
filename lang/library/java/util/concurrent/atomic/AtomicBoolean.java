package java.util.concurrent.atomic;

import java.io.Serializable;
import racevm.Concurrent;
import racevm.Mark;
import racevm.Vm;

/** Orders as a volatile variable does. A failed compareAndSet only reads. */
@Concurrent
public class AtomicBoolean implements Serializable {
    @Mark.Atomic private boolean value;

    public AtomicBoolean() {}

    public AtomicBoolean(boolean initial) {
        value = initial;
    }

    public final boolean get() {
        Vm.acquire(this);
        return value;
    }

    public final void set(boolean update) {
        value = update;
        Vm.release(this);
    }

    public final void lazySet(boolean update) {
        set(update);
    }

    public final boolean getAcquire() {
        return get();
    }

    public final void setRelease(boolean update) {
        set(update);
    }

    public final boolean getOpaque() {
        return value;
    }

    public final void setOpaque(boolean update) {
        value = update;
    }

    public final boolean getAndSet(boolean update) {
        boolean old = value;
        // A spin on an unchanged value must not look like progress.
        if (old != update) {
            value = update;
        }
        Vm.acquire(this);
        Vm.release(this);
        return old;
    }

    public final boolean compareAndSet(boolean expected, boolean update) {
        Vm.acquire(this);
        if (value != expected) {
            return false;
        }
        value = update;
        Vm.release(this);
        return true;
    }

    public final boolean weakCompareAndSetVolatile(boolean expected, boolean update) {
        return compareAndSet(expected, update);
    }

    public final boolean weakCompareAndSetPlain(boolean expected, boolean update) {
        if (value != expected) {
            return false;
        }
        value = update;
        return true;
    }

    /** Despite its name, Java gives this the effects of the plain form. */
    public final boolean weakCompareAndSet(boolean expected, boolean update) {
        return weakCompareAndSetPlain(expected, update);
    }

    public final boolean getPlain() {
        return getOpaque();
    }

    public final void setPlain(boolean update) {
        setOpaque(update);
    }

    public final boolean weakCompareAndSetAcquire(boolean expected, boolean update) {
        return compareAndExchangeAcquire(expected, update) == expected;
    }

    public final boolean weakCompareAndSetRelease(boolean expected, boolean update) {
        return compareAndExchangeRelease(expected, update) == expected;
    }

    public final boolean compareAndExchangeAcquire(boolean expected, boolean update) {
        boolean old = getAcquire();
        weakCompareAndSetPlain(expected, update);
        return old;
    }

    public final boolean compareAndExchangeRelease(boolean expected, boolean update) {
        boolean old = getOpaque();
        if (old == expected) {
            setRelease(update);
        }
        return old;
    }

    public final boolean compareAndExchange(boolean expected, boolean update) {
        boolean old = value;
        compareAndSet(expected, update);
        return old;
    }

    @Override
    public String toString() {
        return String.valueOf(get());
    }
}
