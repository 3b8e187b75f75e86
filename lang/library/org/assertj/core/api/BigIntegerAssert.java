package org.assertj.core.api;

import java.math.BigInteger;

/** Assertions about a {@code BigInteger}. */
public class BigIntegerAssert extends NumberAssert<BigIntegerAssert, BigInteger> {
    public BigIntegerAssert(BigInteger actual) {
        super(actual);
    }

    public BigIntegerAssert isEqualTo(long expected) { return isEqualTo(BigInteger.valueOf(expected)); }
    public BigIntegerAssert isEqualTo(String expected) { return isEqualTo(new BigInteger(expected)); }
}
