package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import racevm.Concurrent;
import racevm.Tracked;
import racevm.Untracked;
import racevm.Vm;

/** Each element orders as a volatile variable of its own. */
@Concurrent
public class AtomicReferenceArray<E> implements Serializable {
    private final E[] values;
    private final ElementClocks clocks;

    @SuppressWarnings("unchecked")
    public AtomicReferenceArray(int length) {
        values = (E[]) new Object[length];
        clocks = new ElementClocks(length);
    }

    public AtomicReferenceArray(E[] initial) {
        this(initial.length);
        Tracked.copy(initial, 0, values, 0, values.length);
    }

    @Untracked
    public final int length() {
        return values.length;
    }

    public final E get(int index) {
        E seen = values[index];
        clocks.acquire(index);
        return seen;
    }

    public final void set(int index, E update) {
        values[index] = update;
        clocks.release(index);
    }

    public final void lazySet(int index, E update) {
        set(index, update);
    }

    public final E getAcquire(int index) {
        return get(index);
    }

    public final void setRelease(int index, E update) {
        set(index, update);
    }

    public final E getOpaque(int index) {
        return values[index];
    }

    public final void setOpaque(int index, E update) {
        values[index] = update;
    }

    public final E getAndSet(int index, E update) {
        E old = values[index];
        // A spin on an unchanged value must not look like progress.
        if (old != update) {
            values[index] = update;
        }
        clocks.acquire(index);
        clocks.release(index);
        return old;
    }

    public final boolean compareAndSet(int index, E expected, E update) {
        E seen = values[index];
        clocks.acquire(index);
        if (seen != expected) {
            return false;
        }
        values[index] = update;
        clocks.release(index);
        return true;
    }

    public final boolean weakCompareAndSetVolatile(int index, E expected, E update) {
        return compareAndSet(index, expected, update);
    }

    public final boolean weakCompareAndSetPlain(int index, E expected, E update) {
        if (values[index] != expected) {
            return false;
        }
        values[index] = update;
        return true;
    }

    /** Despite its name, Java gives this the effects of the plain form. */
    public final boolean weakCompareAndSet(int index, E expected, E update) {
        return weakCompareAndSetPlain(index, expected, update);
    }

    public final E getPlain(int index) {
        return getOpaque(index);
    }

    public final void setPlain(int index, E update) {
        setOpaque(index, update);
    }

    public final boolean weakCompareAndSetAcquire(int index, E expected, E update) {
        return compareAndExchangeAcquire(index, expected, update) == expected;
    }

    public final boolean weakCompareAndSetRelease(int index, E expected, E update) {
        return compareAndExchangeRelease(index, expected, update) == expected;
    }

    public final E compareAndExchangeAcquire(int index, E expected, E update) {
        E old = getAcquire(index);
        weakCompareAndSetPlain(index, expected, update);
        return old;
    }

    public final E compareAndExchangeRelease(int index, E expected, E update) {
        E old = getOpaque(index);
        if (old == expected) {
            setRelease(index, update);
        }
        return old;
    }

    public final E compareAndExchange(int index, E expected, E update) {
        E old = values[index];
        compareAndSet(index, expected, update);
        return old;
    }

    public final E updateAndGet(int index, UnaryOperator<E> function) {
        return update(index, function, true);
    }

    public final E getAndUpdate(int index, UnaryOperator<E> function) {
        return update(index, function, false);
    }

    public final E accumulateAndGet(int index, E operand, BinaryOperator<E> function) {
        return update(index, old -> function.apply(old, operand), true);
    }

    public final E getAndAccumulate(int index, E operand, BinaryOperator<E> function) {
        return update(index, old -> function.apply(old, operand), false);
    }

    /** As in Java, the function runs again if another thread gets in between. */
    private E update(int index, UnaryOperator<E> function, boolean answerNew) {
        while (true) {
            E old = get(index);
            E update = function.apply(old);
            Vm.switchPoint();
            if (compareAndSet(index, old, update)) {
                return answerNew ? update : old;
            }
        }
    }

    @Override
    public String toString() {
        Object[] seen = new Object[values.length];
        for (int i = 0; i < seen.length; i++) {
            seen[i] = get(i);
        }
        return Arrays.toString(seen);
    }
}
