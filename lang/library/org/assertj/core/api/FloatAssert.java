package org.assertj.core.api;

import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;

/** Assertions about a {@code float}. */
public class FloatAssert extends NumberAssert<FloatAssert, Float> {
    public FloatAssert(Float actual) {
        super(actual);
    }

    public FloatAssert isEqualTo(float expected) { return equality(value() == expected, expected); }
    public FloatAssert isNotEqualTo(float other) { return check(value() != other, "not to be equal to", other); }
    public FloatAssert isLessThan(float bound) { return isLessThan((Float) bound); }
    public FloatAssert isLessThanOrEqualTo(float bound) { return isLessThanOrEqualTo((Float) bound); }
    public FloatAssert isGreaterThan(float bound) { return isGreaterThan((Float) bound); }
    public FloatAssert isGreaterThanOrEqualTo(float bound) { return isGreaterThanOrEqualTo((Float) bound); }
    public FloatAssert isCloseTo(float expected, Offset<Float> offset) { return isCloseTo((Float) expected, offset); }
    public FloatAssert isCloseTo(float expected, Percentage share) { return isCloseTo((Float) expected, share); }
    public FloatAssert isEqualTo(float expected, Offset<Float> offset) { return isCloseTo(expected, offset); }
    public FloatAssert isNaN() { return check(value().isNaN(), "to be NaN"); }
}
