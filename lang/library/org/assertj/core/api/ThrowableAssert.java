package org.assertj.core.api;

/** Assertions about an exception. The names that start with "with" follow an {@code isThrownBy}. */
public class ThrowableAssert extends AbstractAssert<ThrowableAssert, Throwable> {
    /** Code that may throw anything. */
    public interface ThrowingCallable {
        void call() throws Throwable;
    }

    public ThrowableAssert(Throwable actual) {
        super(actual);
    }

    public void doesNotThrowAnyException() { check(actual == null, "not to be thrown"); }
    public ThrowableAssert hasNoCause() { return check(value().getCause() == null, "to have no cause"); }
    public ThrowableAssert cause() { return about(new ThrowableAssert(value().getCause())).isNotNull(); }
    public ThrowableAssert getCause() { return cause(); }
    public ThrowableAssert hasMessage(String text) { return after(text().isEqualTo(text)); }

    public ThrowableAssert hasMessage(String format, Object... values) {
        return hasMessage(String.format(format, values));
    }

    public ThrowableAssert hasMessageContaining(String part) { return after(text().contains(part)); }
    public ThrowableAssert hasMessageContainingAll(CharSequence... parts) { return after(text().contains(parts)); }

    public ThrowableAssert hasMessageNotContaining(String part) {
        return value().getMessage() == null ? this : after(text().doesNotContain(part));
    }

    public ThrowableAssert hasMessageStartingWith(String start) { return after(text().startsWith(start)); }
    public ThrowableAssert hasMessageEndingWith(String end) { return after(text().endsWith(end)); }
    public ThrowableAssert hasMessageMatching(String pattern) { return after(text().matches(pattern)); }
    public ThrowableAssert hasCauseInstanceOf(Class<?> type) { return after(cause().isInstanceOf(type)); }
    public ThrowableAssert hasCauseExactlyInstanceOf(Class<?> type) { return after(cause().isExactlyInstanceOf(type)); }
    public ThrowableAssert hasRootCauseInstanceOf(Class<?> type) { return after(rootCause().isInstanceOf(type)); }
    public ThrowableAssert hasRootCauseMessage(String text) { return after(rootCause().hasMessage(text)); }

    public ThrowableAssert hasCause(Throwable like) {
        return like == null ? hasNoCause() : after(cause().isExactlyInstanceOf(like.getClass()).hasMessage(like.getMessage()));
    }

    public ThrowableAssert rootCause() {
        ThrowableAssert cause = cause();
        return cause.actual.getCause() == null ? cause : cause.rootCause();
    }

    public ThrowableAssert withMessage(String text) { return hasMessage(text); }
    public ThrowableAssert withMessage(String format, Object... values) { return hasMessage(format, values); }
    public ThrowableAssert withMessageContaining(String part) { return hasMessageContaining(part); }
    public ThrowableAssert withMessageStartingWith(String start) { return hasMessageStartingWith(start); }
    public ThrowableAssert withMessageEndingWith(String end) { return hasMessageEndingWith(end); }
    public ThrowableAssert withMessageMatching(String pattern) { return hasMessageMatching(pattern); }
    public ThrowableAssert withCauseInstanceOf(Class<?> type) { return hasCauseInstanceOf(type); }
    public ThrowableAssert withNoCause() { return hasNoCause(); }

    private StringAssert text() {
        return about(new StringAssert(value().getMessage()));
    }

    private ThrowableAssert after(AbstractAssert<?, ?> passed) {
        return this;
    }
}
