package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import racevm.Concurrent;
import racevm.Tracked;
import racevm.Untracked;
import racevm.Vm;

/** Each element orders as a volatile variable of its own. */
@Concurrent
public class AtomicIntegerArray implements Serializable {
    private final int[] values;
    private final ElementClocks clocks;

    public AtomicIntegerArray(int length) {
        values = new int[length];
        clocks = new ElementClocks(length);
    }

    public AtomicIntegerArray(int[] initial) {
        this(initial.length);
        Tracked.copy(initial, 0, values, 0, values.length);
    }

    @Untracked
    public final int length() {
        return values.length;
    }

    public final int get(int index) {
        int seen = values[index];
        clocks.acquire(index);
        return seen;
    }

    public final void set(int index, int update) {
        values[index] = update;
        clocks.release(index);
    }

    public final void lazySet(int index, int update) {
        set(index, update);
    }

    public final int getAcquire(int index) {
        return get(index);
    }

    public final void setRelease(int index, int update) {
        set(index, update);
    }

    public final int getOpaque(int index) {
        return values[index];
    }

    public final void setOpaque(int index, int update) {
        values[index] = update;
    }

    public final int getAndSet(int index, int update) {
        int old = values[index];
        // A spin on an unchanged value must not look like progress.
        if (old != update) {
            values[index] = update;
        }
        clocks.acquire(index);
        clocks.release(index);
        return old;
    }

    public final boolean compareAndSet(int index, int expected, int update) {
        int seen = values[index];
        clocks.acquire(index);
        if (seen != expected) {
            return false;
        }
        values[index] = update;
        clocks.release(index);
        return true;
    }

    public final boolean weakCompareAndSetVolatile(int index, int expected, int update) {
        return compareAndSet(index, expected, update);
    }

    public final boolean weakCompareAndSetPlain(int index, int expected, int update) {
        if (values[index] != expected) {
            return false;
        }
        values[index] = update;
        return true;
    }

    /** Despite its name, Java gives this the effects of the plain form. */
    public final boolean weakCompareAndSet(int index, int expected, int update) {
        return weakCompareAndSetPlain(index, expected, update);
    }

    public final int getPlain(int index) {
        return getOpaque(index);
    }

    public final void setPlain(int index, int update) {
        setOpaque(index, update);
    }

    public final boolean weakCompareAndSetAcquire(int index, int expected, int update) {
        return compareAndExchangeAcquire(index, expected, update) == expected;
    }

    public final boolean weakCompareAndSetRelease(int index, int expected, int update) {
        return compareAndExchangeRelease(index, expected, update) == expected;
    }

    public final int compareAndExchangeAcquire(int index, int expected, int update) {
        int old = getAcquire(index);
        weakCompareAndSetPlain(index, expected, update);
        return old;
    }

    public final int compareAndExchangeRelease(int index, int expected, int update) {
        int old = getOpaque(index);
        if (old == expected) {
            setRelease(index, update);
        }
        return old;
    }

    public final int compareAndExchange(int index, int expected, int update) {
        int old = values[index];
        compareAndSet(index, expected, update);
        return old;
    }

    public final int addAndGet(int index, int delta) {
        int sum = values[index] += delta;
        clocks.acquire(index);
        clocks.release(index);
        return sum;
    }

    public final int getAndAdd(int index, int delta) {
        return addAndGet(index, delta) - delta;
    }

    public final int incrementAndGet(int index) {
        return addAndGet(index, 1);
    }

    public final int getAndIncrement(int index) {
        return addAndGet(index, 1) - 1;
    }

    public final int decrementAndGet(int index) {
        return addAndGet(index, -1);
    }

    public final int getAndDecrement(int index) {
        return addAndGet(index, -1) + 1;
    }

    public final int updateAndGet(int index, IntUnaryOperator function) {
        return update(index, function, true);
    }

    public final int getAndUpdate(int index, IntUnaryOperator function) {
        return update(index, function, false);
    }

    public final int accumulateAndGet(int index, int operand, IntBinaryOperator function) {
        return update(index, old -> function.applyAsInt(old, operand), true);
    }

    public final int getAndAccumulate(int index, int operand, IntBinaryOperator function) {
        return update(index, old -> function.applyAsInt(old, operand), false);
    }

    /** As in Java, the function runs again if another thread gets in between. */
    private int update(int index, IntUnaryOperator function, boolean answerNew) {
        while (true) {
            int old = get(index);
            int update = function.applyAsInt(old);
            Vm.switchPoint();
            if (compareAndSet(index, old, update)) {
                return answerNew ? update : old;
            }
        }
    }

    @Override
    public String toString() {
        int[] seen = new int[values.length];
        for (int i = 0; i < seen.length; i++) {
            seen[i] = get(i);
        }
        return Arrays.toString(seen);
    }
}
