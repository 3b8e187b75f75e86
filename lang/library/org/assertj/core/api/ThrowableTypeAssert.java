package org.assertj.core.api;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Waits for the code that is to throw an exception of some type, or none if that is null. */
public class ThrowableTypeAssert {
    private final Class<? extends Throwable> type;

    ThrowableTypeAssert(Class<? extends Throwable> type) {
        this.type = type;
    }

    public ThrowableAssert isThrownBy(ThrowingCallable code) {
        if (type != null) {
            return Assertions.assertThatThrownBy(code).isInstanceOf(type);
        }
        ThrowableAssert none = Assertions.assertThatCode(code);
        none.doesNotThrowAnyException();
        return none;
    }
}
