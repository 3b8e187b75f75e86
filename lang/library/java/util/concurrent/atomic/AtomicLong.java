package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import racevm.Concurrent;
import racevm.Mark;
import racevm.Vm;

/** Orders as a volatile variable does. A failed compareAndSet only reads. */
@Concurrent
public class AtomicLong extends Number implements Serializable {
    @Mark.Atomic private long value;

    public AtomicLong() {}

    public AtomicLong(long initial) {
        value = initial;
    }

    public final long get() {
        Vm.acquire(this);
        return value;
    }

    public final void set(long update) {
        value = update;
        Vm.release(this);
    }

    public final void lazySet(long update) {
        set(update);
    }

    public final long getAcquire() {
        return get();
    }

    public final void setRelease(long update) {
        set(update);
    }

    public final long getOpaque() {
        return value;
    }

    public final void setOpaque(long update) {
        value = update;
    }

    public final long getAndSet(long update) {
        long old = value;
        // A spin on an unchanged value must not look like progress.
        if (old != update) {
            value = update;
        }
        Vm.acquire(this);
        Vm.release(this);
        return old;
    }

    public final boolean compareAndSet(long expected, long update) {
        Vm.acquire(this);
        if (value != expected) {
            return false;
        }
        value = update;
        Vm.release(this);
        return true;
    }

    public final boolean weakCompareAndSetVolatile(long expected, long update) {
        return compareAndSet(expected, update);
    }

    public final boolean weakCompareAndSetPlain(long expected, long update) {
        if (value != expected) {
            return false;
        }
        value = update;
        return true;
    }

    /** Despite its name, Java gives this the effects of the plain form. */
    public final boolean weakCompareAndSet(long expected, long update) {
        return weakCompareAndSetPlain(expected, update);
    }

    public final long getPlain() {
        return getOpaque();
    }

    public final void setPlain(long update) {
        setOpaque(update);
    }

    public final boolean weakCompareAndSetAcquire(long expected, long update) {
        return compareAndExchangeAcquire(expected, update) == expected;
    }

    public final boolean weakCompareAndSetRelease(long expected, long update) {
        return compareAndExchangeRelease(expected, update) == expected;
    }

    public final long compareAndExchangeAcquire(long expected, long update) {
        long old = getAcquire();
        weakCompareAndSetPlain(expected, update);
        return old;
    }

    public final long compareAndExchangeRelease(long expected, long update) {
        long old = getOpaque();
        if (old == expected) {
            setRelease(update);
        }
        return old;
    }

    public final long compareAndExchange(long expected, long update) {
        long old = value;
        compareAndSet(expected, update);
        return old;
    }

    public final long addAndGet(long delta) {
        Vm.acquire(this);
        long update = value += delta;
        Vm.release(this);
        return update;
    }

    public final long getAndAdd(long delta) {
        return addAndGet(delta) - delta;
    }

    public final long incrementAndGet() {
        Vm.acquire(this);
        long update = ++value;
        Vm.release(this);
        return update;
    }

    public final long getAndIncrement() {
        Vm.acquire(this);
        long old = value++;
        Vm.release(this);
        return old;
    }

    public final long decrementAndGet() {
        return addAndGet(-1);
    }

    public final long getAndDecrement() {
        return addAndGet(-1) + 1;
    }

    public final long updateAndGet(LongUnaryOperator function) {
        return update(function, true);
    }

    public final long getAndUpdate(LongUnaryOperator function) {
        return update(function, false);
    }

    public final long accumulateAndGet(long operand, LongBinaryOperator function) {
        return update(old -> function.applyAsLong(old, operand), true);
    }

    public final long getAndAccumulate(long operand, LongBinaryOperator function) {
        return update(old -> function.applyAsLong(old, operand), false);
    }

    /** As in Java, the function runs again if another thread gets in between. */
    private long update(LongUnaryOperator function, boolean answerNew) {
        while (true) {
            long old = get();
            long update = function.applyAsLong(old);
            Vm.switchPoint();
            if (compareAndSet(old, update)) {
                return answerNew ? update : old;
            }
        }
    }

    @Override
    public int intValue() {
        return (int) get();
    }

    @Override
    public long longValue() {
        return get();
    }

    @Override
    public float floatValue() {
        return get();
    }

    @Override
    public double doubleValue() {
        return get();
    }

    @Override
    public String toString() {
        return String.valueOf(get());
    }
}
