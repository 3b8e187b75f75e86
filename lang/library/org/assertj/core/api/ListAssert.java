package org.assertj.core.api;

/** Assertions about an iterable, or about an array whose elements need no widening. */
public class ListAssert<E> extends GroupAssert<ListAssert<E>, Object, E> {
    ListAssert(Object actual) {
        super(actual);
    }

    public ListAssert<E> contains(E... values) { return containsEach(values); }
    public ListAssert<E> containsExactly(E... values) { return exactly(values); }
    public ListAssert<E> containsExactlyInAnyOrder(E... values) { return inAnyOrder(values); }
    public ListAssert<E> containsOnly(E... values) { return only(values); }
    public ListAssert<E> containsOnlyOnce(E... values) { return onlyOnce(values); }
    public ListAssert<E> containsAnyOf(E... values) { return anyOf(values); }
    public ListAssert<E> doesNotContain(E... values) { return noneOf(values); }
    public ListAssert<E> containsSequence(E... values) { return inSequence(values); }
    public ListAssert<E> containsSubsequence(E... values) { return inSubsequence(values); }
    public ListAssert<E> startsWith(E... values) { return atStart(values); }
    public ListAssert<E> endsWith(E... values) { return atEnd(values); }
    public ListAssert<E> isSubsetOf(E... values) { return subsetOf(values); }
}
