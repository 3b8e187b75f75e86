package org.assertj.core.api;

import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;

/** Assertions about a number. The subclasses add overloads that widen, as in {@code isGreaterThan(0)} for a long. */
public abstract class NumberAssert<S extends NumberAssert<S, A>, A extends Number & Comparable<A>>
        extends AbstractComparableAssert<S, A> {
    NumberAssert(A actual) {
        super(actual);
    }

    public S isZero() { return equality(number() == 0, 0); }
    public S isOne() { return equality(number() == 1, 1); }
    public S isNotZero() { return check(number() != 0, "not to be equal to", 0); }
    public S isPositive() { return check(number() > 0, "to be greater than", 0); }
    public S isNegative() { return check(number() < 0, "to be less than", 0); }
    public S isNotNegative() { return check(number() >= 0, "to be greater than or equal to", 0); }
    public S isNotPositive() { return check(number() <= 0, "to be less than or equal to", 0); }
    public S isEven() { return check(value().longValue() % 2 == 0, "to be even"); }
    public S isOdd() { return check(value().longValue() % 2 != 0, "to be odd"); }

    public S isCloseTo(A expected, Offset<A> offset) {
        double distance = distanceTo(expected), most = offset.value.doubleValue();
        return check(offset.strict ? distance < most : distance <= most, "to be within " + offset.value + " of", expected);
    }

    public S isCloseTo(A expected, Percentage share) {
        double most = Math.abs(expected.doubleValue()) * share.value / 100;
        return check(distanceTo(expected) <= most, "to be within " + share.value + "% of", expected);
    }

    private double number() {
        return value().doubleValue();
    }

    private double distanceTo(A other) {
        if (value().equals(other)) {
            return 0;
        }
        // A double is too coarse for the difference of two readings of a clock.
        return Math.abs(actual instanceof Long ? actual.longValue() - other.longValue() : number() - other.doubleValue());
    }
}
