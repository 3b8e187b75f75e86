package org.assertj.core.api;

import java.util.function.Function;

/** Assertions about an object of no special kind. */
public class ObjectAssert<A> extends AbstractAssert<ObjectAssert<A>, A> {
    public ObjectAssert(A actual) {
        super(actual);
    }

    public <P> ObjectAssert<P> extracting(Function<? super A, P> part) {
        return about(new ObjectAssert<P>(part.apply(value())));
    }

    public <P> ObjectAssert<A> returns(P expected, Function<? super A, P> part) {
        extracting(part).isEqualTo(expected);
        return this;
    }
}
