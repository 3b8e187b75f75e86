package org.assertj.core.api;

/** Assertions about an array of {@code double}. */
public class DoubleArrayAssert extends GroupAssert<DoubleArrayAssert, double[], Double> {
    DoubleArrayAssert(double[] actual) {
        super(actual);
    }

    public DoubleArrayAssert contains(double... values) { return containsEach(values); }
    public DoubleArrayAssert containsExactly(double... values) { return exactly(values); }
    public DoubleArrayAssert containsExactlyInAnyOrder(double... values) { return inAnyOrder(values); }
    public DoubleArrayAssert containsOnly(double... values) { return only(values); }
    public DoubleArrayAssert containsAnyOf(double... values) { return anyOf(values); }
    public DoubleArrayAssert doesNotContain(double... values) { return noneOf(values); }
    public DoubleArrayAssert startsWith(double... values) { return atStart(values); }
    public DoubleArrayAssert endsWith(double... values) { return atEnd(values); }
}
