package org.assertj.core.api;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Assertions about an iterator. */
public class IteratorAssert<E> extends AbstractAssert<IteratorAssert<E>, Iterator<? extends E>> {
    public IteratorAssert(Iterator<? extends E> actual) {
        super(actual);
    }

    public IteratorAssert<E> hasNext() { return check(value().hasNext(), "to have another element"); }
    public IteratorAssert<E> isExhausted() { return check(!value().hasNext(), "to be exhausted"); }

    public ListAssert<E> toIterable() {
        List<E> rest = new ArrayList<>();
        value().forEachRemaining(rest::add);
        return about(new ListAssert<E>(rest));
    }
}
