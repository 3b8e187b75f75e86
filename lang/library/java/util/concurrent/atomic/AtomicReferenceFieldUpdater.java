package java.util.concurrent.atomic;

import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import racevm.Chance;
import racevm.Concurrent;
import racevm.Vm;

@Concurrent
public class AtomicReferenceFieldUpdater<T, V> {
    private final VolatileField field;
    private final Class<V> type;

    private AtomicReferenceFieldUpdater(VolatileField field, Class<V> type) {
        this.field = field;
        this.type = type;
    }

    public static <U, W> AtomicReferenceFieldUpdater<U, W> newUpdater(Class<U> owner, Class<W> type, String name) {
        VolatileField field = new VolatileField(owner, name);
        if (!field.hasType(type)) {
            throw new ClassCastException();
        }
        field.require(!type.isPrimitive(), "Must be reference type");
        return new AtomicReferenceFieldUpdater<>(field, type);
    }

    public V get(T target) {
        return type.cast(field.reference(target));
    }

    public void set(T target, V update) {
        field.setReference(target, type.cast(update));
    }

    public void lazySet(T target, V update) {
        Chance.admitWeakMode();
        set(target, update);
    }

    public boolean compareAndSet(T target, V expected, V update) {
        if (get(target) != expected) {
            return false;
        }
        set(target, update);
        return true;
    }

    public boolean weakCompareAndSet(T target, V expected, V update) {
        Chance.admitWeakMode();
        return compareAndSet(target, expected, update);
    }

    public V getAndSet(T target, V update) {
        V old = get(target);
        set(target, update);
        return old;
    }

    public V getAndUpdate(T target, UnaryOperator<V> function) {
        return update(target, function, true);
    }

    public V updateAndGet(T target, UnaryOperator<V> function) {
        return update(target, function, false);
    }

    public V getAndAccumulate(T target, V operand, BinaryOperator<V> function) {
        return update(target, old -> function.apply(old, operand), true);
    }

    public V accumulateAndGet(T target, V operand, BinaryOperator<V> function) {
        return update(target, old -> function.apply(old, operand), false);
    }

    private V update(T target, UnaryOperator<V> function, boolean givesOld) {
        while (true) {
            V old = get(target);
            V update = function.apply(old);
            Vm.switchPoint();
            if (compareAndSet(target, old, update)) {
                return givesOld ? old : update;
            }
        }
    }
}
