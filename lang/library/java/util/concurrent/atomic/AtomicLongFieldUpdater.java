package java.util.concurrent.atomic;

import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import racevm.Chance;
import racevm.Concurrent;
import racevm.Vm;

@Concurrent
public class AtomicLongFieldUpdater<T> {
    private final VolatileField field;

    private AtomicLongFieldUpdater(VolatileField field) {
        this.field = field;
    }

    public static <U> AtomicLongFieldUpdater<U> newUpdater(Class<U> owner, String name) {
        VolatileField field = new VolatileField(owner, name);
        field.require(field.hasType(long.class), "Must be long type");
        return new AtomicLongFieldUpdater<>(field);
    }

    public long get(T target) {
        return field.number(target);
    }

    public void set(T target, long update) {
        field.setNumber(target, update);
    }

    public void lazySet(T target, long update) {
        Chance.admitWeakMode();
        set(target, update);
    }

    public boolean compareAndSet(T target, long expected, long update) {
        if (get(target) != expected) {
            return false;
        }
        set(target, update);
        return true;
    }

    public boolean weakCompareAndSet(T target, long expected, long update) {
        Chance.admitWeakMode();
        return compareAndSet(target, expected, update);
    }

    public long getAndSet(T target, long update) {
        long old = get(target);
        set(target, update);
        return old;
    }

    public long getAndAdd(T target, long delta) {
        return getAndSet(target, get(target) + delta);
    }

    public long addAndGet(T target, long delta) {
        return getAndAdd(target, delta) + delta;
    }

    public long getAndIncrement(T target) {
        return getAndAdd(target, 1);
    }

    public long incrementAndGet(T target) {
        return addAndGet(target, 1);
    }

    public long getAndDecrement(T target) {
        return getAndAdd(target, -1);
    }

    public long decrementAndGet(T target) {
        return addAndGet(target, -1);
    }

    public long getAndUpdate(T target, LongUnaryOperator function) {
        return update(target, function, true);
    }

    public long updateAndGet(T target, LongUnaryOperator function) {
        return update(target, function, false);
    }

    public long getAndAccumulate(T target, long operand, LongBinaryOperator function) {
        return update(target, old -> function.applyAsLong(old, operand), true);
    }

    public long accumulateAndGet(T target, long operand, LongBinaryOperator function) {
        return update(target, old -> function.applyAsLong(old, operand), false);
    }

    private long update(T target, LongUnaryOperator function, boolean givesOld) {
        while (true) {
            long old = get(target);
            long update = function.applyAsLong(old);
            Vm.switchPoint();
            if (compareAndSet(target, old, update)) {
                return givesOld ? old : update;
            }
        }
    }
}
