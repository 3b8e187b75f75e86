package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import racevm.Concurrent;
import racevm.Tracked;
import racevm.Untracked;
import racevm.Vm;

/** Each element orders as a volatile variable of its own. */
@Concurrent
public class AtomicLongArray implements Serializable {
    private final long[] values;
    private final ElementClocks clocks;

    public AtomicLongArray(int length) {
        values = new long[length];
        clocks = new ElementClocks(length);
    }

    public AtomicLongArray(long[] initial) {
        this(initial.length);
        Tracked.copy(initial, 0, values, 0, values.length);
    }

    @Untracked
    public final int length() {
        return values.length;
    }

    public final long get(int index) {
        long seen = values[index];
        clocks.acquire(index);
        return seen;
    }

    public final void set(int index, long update) {
        values[index] = update;
        clocks.release(index);
    }

    public final void lazySet(int index, long update) {
        set(index, update);
    }

    public final long getAcquire(int index) {
        return get(index);
    }

    public final void setRelease(int index, long update) {
        set(index, update);
    }

    public final long getOpaque(int index) {
        return values[index];
    }

    public final void setOpaque(int index, long update) {
        values[index] = update;
    }

    public final long getAndSet(int index, long update) {
        long old = values[index];
        // A spin on an unchanged value must not look like progress.
        if (old != update) {
            values[index] = update;
        }
        clocks.acquire(index);
        clocks.release(index);
        return old;
    }

    public final boolean compareAndSet(int index, long expected, long update) {
        long seen = values[index];
        clocks.acquire(index);
        if (seen != expected) {
            return false;
        }
        values[index] = update;
        clocks.release(index);
        return true;
    }

    public final boolean weakCompareAndSetVolatile(int index, long expected, long update) {
        return compareAndSet(index, expected, update);
    }

    public final boolean weakCompareAndSetPlain(int index, long expected, long update) {
        if (values[index] != expected) {
            return false;
        }
        values[index] = update;
        return true;
    }

    /** Despite its name, Java gives this the effects of the plain form. */
    public final boolean weakCompareAndSet(int index, long expected, long update) {
        return weakCompareAndSetPlain(index, expected, update);
    }

    public final long getPlain(int index) {
        return getOpaque(index);
    }

    public final void setPlain(int index, long update) {
        setOpaque(index, update);
    }

    public final boolean weakCompareAndSetAcquire(int index, long expected, long update) {
        return compareAndExchangeAcquire(index, expected, update) == expected;
    }

    public final boolean weakCompareAndSetRelease(int index, long expected, long update) {
        return compareAndExchangeRelease(index, expected, update) == expected;
    }

    public final long compareAndExchangeAcquire(int index, long expected, long update) {
        long old = getAcquire(index);
        weakCompareAndSetPlain(index, expected, update);
        return old;
    }

    public final long compareAndExchangeRelease(int index, long expected, long update) {
        long old = getOpaque(index);
        if (old == expected) {
            setRelease(index, update);
        }
        return old;
    }

    public final long compareAndExchange(int index, long expected, long update) {
        long old = values[index];
        compareAndSet(index, expected, update);
        return old;
    }

    public final long addAndGet(int index, long delta) {
        long sum = values[index] += delta;
        clocks.acquire(index);
        clocks.release(index);
        return sum;
    }

    public final long getAndAdd(int index, long delta) {
        return addAndGet(index, delta) - delta;
    }

    public final long incrementAndGet(int index) {
        return addAndGet(index, 1);
    }

    public final long getAndIncrement(int index) {
        return addAndGet(index, 1) - 1;
    }

    public final long decrementAndGet(int index) {
        return addAndGet(index, -1);
    }

    public final long getAndDecrement(int index) {
        return addAndGet(index, -1) + 1;
    }

    public final long updateAndGet(int index, LongUnaryOperator function) {
        return update(index, function, true);
    }

    public final long getAndUpdate(int index, LongUnaryOperator function) {
        return update(index, function, false);
    }

    public final long accumulateAndGet(int index, long operand, LongBinaryOperator function) {
        return update(index, old -> function.applyAsLong(old, operand), true);
    }

    public final long getAndAccumulate(int index, long operand, LongBinaryOperator function) {
        return update(index, old -> function.applyAsLong(old, operand), false);
    }

    /** As in Java, the function runs again if another thread gets in between. */
    private long update(int index, LongUnaryOperator function, boolean answerNew) {
        while (true) {
            long old = get(index);
            long update = function.applyAsLong(old);
            Vm.switchPoint();
            if (compareAndSet(index, old, update)) {
                return answerNew ? update : old;
            }
        }
    }

    @Override
    public String toString() {
        long[] seen = new long[values.length];
        for (int i = 0; i < seen.length; i++) {
            seen[i] = get(i);
        }
        return Arrays.toString(seen);
    }
}
