package org.assertj.core.api;

/** Assertions about an array of {@code int}. */
public class IntArrayAssert extends GroupAssert<IntArrayAssert, int[], Integer> {
    IntArrayAssert(int[] actual) {
        super(actual);
    }

    public IntArrayAssert contains(int... values) { return containsEach(values); }
    public IntArrayAssert containsExactly(int... values) { return exactly(values); }
    public IntArrayAssert containsExactlyInAnyOrder(int... values) { return inAnyOrder(values); }
    public IntArrayAssert containsOnly(int... values) { return only(values); }
    public IntArrayAssert containsAnyOf(int... values) { return anyOf(values); }
    public IntArrayAssert doesNotContain(int... values) { return noneOf(values); }
    public IntArrayAssert containsSequence(int... values) { return inSequence(values); }
    public IntArrayAssert startsWith(int... values) { return atStart(values); }
    public IntArrayAssert endsWith(int... values) { return atEnd(values); }
}
