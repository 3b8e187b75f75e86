package org.assertj.core.api;

import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;

/** Assertions about a {@code double}. */
public class DoubleAssert extends NumberAssert<DoubleAssert, Double> {
    public DoubleAssert(Double actual) {
        super(actual);
    }

    public DoubleAssert isEqualTo(double expected) { return equality(value() == expected, expected); }
    public DoubleAssert isNotEqualTo(double other) { return check(value() != other, "not to be equal to", other); }
    public DoubleAssert isLessThan(double bound) { return isLessThan((Double) bound); }
    public DoubleAssert isLessThanOrEqualTo(double bound) { return isLessThanOrEqualTo((Double) bound); }
    public DoubleAssert isGreaterThan(double bound) { return isGreaterThan((Double) bound); }
    public DoubleAssert isGreaterThanOrEqualTo(double bound) { return isGreaterThanOrEqualTo((Double) bound); }

    public DoubleAssert isCloseTo(double expected, Offset<Double> offset) {
        return isCloseTo((Double) expected, offset);
    }

    public DoubleAssert isCloseTo(double expected, Percentage share) { return isCloseTo((Double) expected, share); }
    public DoubleAssert isEqualTo(double expected, Offset<Double> offset) { return isCloseTo(expected, offset); }
    public DoubleAssert isNaN() { return check(value().isNaN(), "to be NaN"); }
}
