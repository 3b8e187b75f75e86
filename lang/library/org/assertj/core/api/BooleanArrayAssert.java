package org.assertj.core.api;

/** Assertions about an array of {@code boolean}. */
public class BooleanArrayAssert extends GroupAssert<BooleanArrayAssert, boolean[], Boolean> {
    BooleanArrayAssert(boolean[] actual) {
        super(actual);
    }

    public BooleanArrayAssert contains(boolean... values) { return containsEach(values); }
    public BooleanArrayAssert containsExactly(boolean... values) { return exactly(values); }
    public BooleanArrayAssert containsExactlyInAnyOrder(boolean... values) { return inAnyOrder(values); }
    public BooleanArrayAssert containsOnly(boolean... values) { return only(values); }
    public BooleanArrayAssert containsAnyOf(boolean... values) { return anyOf(values); }
    public BooleanArrayAssert doesNotContain(boolean... values) { return noneOf(values); }
    public BooleanArrayAssert startsWith(boolean... values) { return atStart(values); }
    public BooleanArrayAssert endsWith(boolean... values) { return atEnd(values); }
}
