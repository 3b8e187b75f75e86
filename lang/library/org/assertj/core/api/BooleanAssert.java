package org.assertj.core.api;

/** Assertions about a boolean. */
public class BooleanAssert extends AbstractAssert<BooleanAssert, Boolean> {
    public BooleanAssert(Boolean actual) {
        super(actual);
    }

    public BooleanAssert isTrue() { return isEqualTo(true); }
    public BooleanAssert isFalse() { return isEqualTo(false); }
}
