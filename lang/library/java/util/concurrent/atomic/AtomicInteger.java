package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import racevm.Concurrent;
import racevm.Mark;
import racevm.Vm;

/** Orders as a volatile variable does. A failed compareAndSet only reads. */
@Concurrent
public class AtomicInteger extends Number implements Serializable {
    @Mark.Atomic private int value;

    public AtomicInteger() {}

    public AtomicInteger(int initial) {
        value = initial;
    }

    public final int get() {
        Vm.acquire(this);
        return value;
    }

    public final void set(int update) {
        value = update;
        Vm.release(this);
    }

    public final void lazySet(int update) {
        set(update);
    }

    public final int getAcquire() {
        return get();
    }

    public final void setRelease(int update) {
        set(update);
    }

    public final int getOpaque() {
        return value;
    }

    public final void setOpaque(int update) {
        value = update;
    }

    public final int getAndSet(int update) {
        int old = value;
        // A spin on an unchanged value must not look like progress.
        if (old != update) {
            value = update;
        }
        Vm.acquire(this);
        Vm.release(this);
        return old;
    }

    public final boolean compareAndSet(int expected, int update) {
        Vm.acquire(this);
        if (value != expected) {
            return false;
        }
        value = update;
        Vm.release(this);
        return true;
    }

    public final boolean weakCompareAndSetVolatile(int expected, int update) {
        return compareAndSet(expected, update);
    }

    public final boolean weakCompareAndSetPlain(int expected, int update) {
        if (value != expected) {
            return false;
        }
        value = update;
        return true;
    }

    /** Despite its name, Java gives this the effects of the plain form. */
    public final boolean weakCompareAndSet(int expected, int update) {
        return weakCompareAndSetPlain(expected, update);
    }

    public final int getPlain() {
        return getOpaque();
    }

    public final void setPlain(int update) {
        setOpaque(update);
    }

    public final boolean weakCompareAndSetAcquire(int expected, int update) {
        return compareAndExchangeAcquire(expected, update) == expected;
    }

    public final boolean weakCompareAndSetRelease(int expected, int update) {
        return compareAndExchangeRelease(expected, update) == expected;
    }

    public final int compareAndExchangeAcquire(int expected, int update) {
        int old = getAcquire();
        weakCompareAndSetPlain(expected, update);
        return old;
    }

    public final int compareAndExchangeRelease(int expected, int update) {
        int old = getOpaque();
        if (old == expected) {
            setRelease(update);
        }
        return old;
    }

    public final int compareAndExchange(int expected, int update) {
        int old = value;
        compareAndSet(expected, update);
        return old;
    }

    public final int addAndGet(int delta) {
        Vm.acquire(this);
        int update = value += delta;
        Vm.release(this);
        return update;
    }

    public final int getAndAdd(int delta) {
        return addAndGet(delta) - delta;
    }

    public final int incrementAndGet() {
        Vm.acquire(this);
        int update = ++value;
        Vm.release(this);
        return update;
    }

    public final int getAndIncrement() {
        Vm.acquire(this);
        int old = value++;
        Vm.release(this);
        return old;
    }

    public final int decrementAndGet() {
        return addAndGet(-1);
    }

    public final int getAndDecrement() {
        return addAndGet(-1) + 1;
    }

    public final int updateAndGet(IntUnaryOperator function) {
        return update(function, true);
    }

    public final int getAndUpdate(IntUnaryOperator function) {
        return update(function, false);
    }

    public final int accumulateAndGet(int operand, IntBinaryOperator function) {
        return update(old -> function.applyAsInt(old, operand), true);
    }

    public final int getAndAccumulate(int operand, IntBinaryOperator function) {
        return update(old -> function.applyAsInt(old, operand), false);
    }

    /** As in Java, the function runs again if another thread gets in between. */
    private int update(IntUnaryOperator function, boolean answerNew) {
        while (true) {
            int old = get();
            int update = function.applyAsInt(old);
            Vm.switchPoint();
            if (compareAndSet(old, update)) {
                return answerNew ? update : old;
            }
        }
    }

    @Override
    public int intValue() {
        return get();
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
