package org.assertj.core.api;

/** Assertions about a value that has an order. */
public abstract class AbstractComparableAssert<S extends AbstractComparableAssert<S, A>, A extends Comparable<? super A>>
        extends AbstractAssert<S, A> {
    AbstractComparableAssert(A actual) {
        super(actual);
    }

    public S isLessThan(A bound) { return check(order(bound) < 0, "to be less than", bound); }
    public S isLessThanOrEqualTo(A bound) { return check(order(bound) <= 0, "to be less than or equal to", bound); }
    public S isGreaterThan(A bound) { return check(order(bound) > 0, "to be greater than", bound); }

    public S isGreaterThanOrEqualTo(A bound) {
        return check(order(bound) >= 0, "to be greater than or equal to", bound);
    }

    public S isEqualByComparingTo(A expected) { return equality(order(expected) == 0, expected); }

    public S isBetween(A least, A most) {
        return check(order(least) >= 0 && order(most) <= 0, "to be between", new Object[] {least, most});
    }

    public S isStrictlyBetween(A below, A above) {
        return check(order(below) > 0 && order(above) < 0, "to be strictly between", new Object[] {below, above});
    }

    private int order(A other) {
        return value().compareTo(other);
    }
}
