package org.assertj.core.api;

/** Assertions about an {@code int}. */
public class IntegerAssert extends NumberAssert<IntegerAssert, Integer> {
    public IntegerAssert(Integer actual) {
        super(actual);
    }

    public IntegerAssert isEqualTo(long expected) { return equality(value() == expected, expected); }
    public IntegerAssert isEqualTo(int expected) { return equality(value() == expected, expected); }
}
