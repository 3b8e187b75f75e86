package org.assertj.core.api;

import java.math.BigDecimal;

/** Assertions about a {@code BigDecimal}. */
public class BigDecimalAssert extends NumberAssert<BigDecimalAssert, BigDecimal> {
    public BigDecimalAssert(BigDecimal actual) {
        super(actual);
    }

    public BigDecimalAssert isEqualTo(String expected) { return isEqualTo(new BigDecimal(expected)); }
    public BigDecimalAssert isEqualByComparingTo(String text) { return isEqualByComparingTo(new BigDecimal(text)); }
}
