package org.assertj.core.api;

/** Assertions about an array of {@code long}. */
public class LongArrayAssert extends GroupAssert<LongArrayAssert, long[], Long> {
    LongArrayAssert(long[] actual) {
        super(actual);
    }

    public LongArrayAssert contains(long... values) { return containsEach(values); }
    public LongArrayAssert containsExactly(long... values) { return exactly(values); }
    public LongArrayAssert containsExactlyInAnyOrder(long... values) { return inAnyOrder(values); }
    public LongArrayAssert containsOnly(long... values) { return only(values); }
    public LongArrayAssert containsAnyOf(long... values) { return anyOf(values); }
    public LongArrayAssert doesNotContain(long... values) { return noneOf(values); }
    public LongArrayAssert startsWith(long... values) { return atStart(values); }
    public LongArrayAssert endsWith(long... values) { return atEnd(values); }
}
