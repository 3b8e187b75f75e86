package org.assertj.core.api;

import java.util.function.Supplier;
import racevm.ArrayValues;

/** Assertions about an atomic variable {@code A} with values of the type {@code V}. */
public class AtomicAssert<A, V> extends AbstractAssert<AtomicAssert<A, V>, A> {
    private final Supplier<V> content;

    AtomicAssert(A actual, Supplier<V> content) {
        super(actual);
        this.content = content;
    }

    public AtomicAssert<A, V> hasValue(V expected) { return check(holds(expected), "to have the value", expected); }
    public AtomicAssert<A, V> doesNotHaveValue(V other) { return check(!holds(other), "not to have the value", other); }
    public AtomicAssert<A, V> isTrue() { return check(holds(true), "to be true"); }
    public AtomicAssert<A, V> isFalse() { return check(holds(false), "to be false"); }
    public AtomicAssert<A, V> hasNullValue() { return hasValue(null); }
    public AtomicAssert<A, V> hasPositiveValue() { return hasValueGreaterThan(0); }
    public AtomicAssert<A, V> hasValueGreaterThan(long bound) { return check(number() > bound, "to be above", bound); }
    public AtomicAssert<A, V> hasValueLessThan(long bound) { return check(number() < bound, "to be below", bound); }

    /** For an {@code AtomicLong} that is compared with an {@code int}. */
    public AtomicAssert<A, V> hasValue(long expected) {
        return check(number() == expected, "to have the value " + expected);
    }

    public AtomicAssert<A, V> hasValueGreaterThanOrEqualTo(long bound) {
        return check(number() >= bound, "to be at least", bound);
    }

    public AtomicAssert<A, V> hasValueLessThanOrEqualTo(long bound) {
        return check(number() <= bound, "to be at most", bound);
    }

    public AtomicAssert<A, V> hasValueBetween(long least, long most) {
        long number = number();
        return check(least <= number && number <= most, "to have a value from " + least + " to " + most);
    }

    private boolean holds(Object expected) {
        isNotNull();
        return ArrayValues.areEqual(content.get(), expected);
    }

    private long number() {
        isNotNull();
        Object value = content.get();
        return value instanceof Character character ? character : ((Number) value).longValue();
    }
}
