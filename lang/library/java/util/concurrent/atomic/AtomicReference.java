package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import racevm.Concurrent;
import racevm.Mark;
import racevm.Vm;

/** Orders as a volatile variable does. A failed compareAndSet only reads. */
@Concurrent
public class AtomicReference<V> implements Serializable {
    @Mark.Atomic private V value;

    public AtomicReference() {}

    public AtomicReference(V initial) {
        value = initial;
    }

    public final V get() {
        Vm.acquire(this);
        return value;
    }

    public final void set(V update) {
        value = update;
        Vm.release(this);
    }

    public final void lazySet(V update) {
        set(update);
    }

    public final V getAcquire() {
        return get();
    }

    public final void setRelease(V update) {
        set(update);
    }

    public final V getOpaque() {
        return value;
    }

    public final void setOpaque(V update) {
        value = update;
    }

    public final V getAndSet(V update) {
        V old = value;
        // A spin on an unchanged value must not look like progress.
        if (old != update) {
            value = update;
        }
        Vm.acquire(this);
        Vm.release(this);
        return old;
    }

    public final boolean compareAndSet(V expected, V update) {
        Vm.acquire(this);
        if (value != expected) {
            return false;
        }
        value = update;
        Vm.release(this);
        return true;
    }

    public final boolean weakCompareAndSetVolatile(V expected, V update) {
        return compareAndSet(expected, update);
    }

    public final boolean weakCompareAndSetPlain(V expected, V update) {
        if (value != expected) {
            return false;
        }
        value = update;
        return true;
    }

    /** Despite its name, Java gives this the effects of the plain form. */
    public final boolean weakCompareAndSet(V expected, V update) {
        return weakCompareAndSetPlain(expected, update);
    }

    public final V getPlain() {
        return getOpaque();
    }

    public final void setPlain(V update) {
        setOpaque(update);
    }

    public final boolean weakCompareAndSetAcquire(V expected, V update) {
        return compareAndExchangeAcquire(expected, update) == expected;
    }

    public final boolean weakCompareAndSetRelease(V expected, V update) {
        return compareAndExchangeRelease(expected, update) == expected;
    }

    public final V compareAndExchangeAcquire(V expected, V update) {
        V old = getAcquire();
        weakCompareAndSetPlain(expected, update);
        return old;
    }

    public final V compareAndExchangeRelease(V expected, V update) {
        V old = getOpaque();
        if (old == expected) {
            setRelease(update);
        }
        return old;
    }

    public final V compareAndExchange(V expected, V update) {
        V old = value;
        compareAndSet(expected, update);
        return old;
    }

    public final V updateAndGet(UnaryOperator<V> function) {
        return update(function, true);
    }

    public final V getAndUpdate(UnaryOperator<V> function) {
        return update(function, false);
    }

    public final V accumulateAndGet(V operand, BinaryOperator<V> function) {
        return update(old -> function.apply(old, operand), true);
    }

    public final V getAndAccumulate(V operand, BinaryOperator<V> function) {
        return update(old -> function.apply(old, operand), false);
    }

    /** As in Java, the function runs again if another thread gets in between. */
    private V update(UnaryOperator<V> function, boolean answerNew) {
        while (true) {
            V old = get();
            V update = function.apply(old);
            Vm.switchPoint();
            if (compareAndSet(old, update)) {
                return answerNew ? update : old;
            }
        }
    }

    @Override
    public String toString() {
        return String.valueOf(get());
    }
}
