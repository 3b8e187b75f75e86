package org.assertj.core.api;

/** Assertions about a value that has an order, and is of no special kind. */
public class ComparableAssert<A extends Comparable<? super A>> extends AbstractComparableAssert<ComparableAssert<A>, A> {
    public ComparableAssert(A actual) {
        super(actual);
    }
}
