package org.assertj.core.api;

import java.util.function.Function;

/** Assertions about a point in time. */
public class TemporalAssert<A extends Comparable<? super A>> extends AbstractComparableAssert<TemporalAssert<A>, A> {
    private final Function<String, A> parser;

    TemporalAssert(A actual, Function<String, A> parser) {
        super(actual);
        this.parser = parser;
    }

    public TemporalAssert<A> isEqualTo(String expected) { return isEqualTo(parser.apply(expected)); }
    public TemporalAssert<A> isNotEqualTo(String other) { return isNotEqualTo(parser.apply(other)); }
    public TemporalAssert<A> isBefore(A other) { return isLessThan(other); }
    public TemporalAssert<A> isBeforeOrEqualTo(A other) { return isLessThanOrEqualTo(other); }
    public TemporalAssert<A> isAfter(A other) { return isGreaterThan(other); }
    public TemporalAssert<A> isAfterOrEqualTo(A other) { return isGreaterThanOrEqualTo(other); }
}
