package org.hamcrest;

/** A matcher that sees no null. Without reflection it cannot keep out values of other types, which fail a cast. */
public abstract class TypeSafeMatcher<T> extends BaseMatcher<T> {
    private final Class<?> type;

    protected TypeSafeMatcher() {
        this(Object.class);
    }

    protected TypeSafeMatcher(Class<?> type) {
        this.type = type;
    }

    protected abstract boolean matchesSafely(T actual);

    protected void describeMismatchSafely(T actual, Description description) {
        super.describeMismatch(actual, description);
    }

    @Override
    public final boolean matches(Object actual) {
        return type.isInstance(actual) && matchesSafely((T) actual);
    }

    @Override
    public final void describeMismatch(Object actual, Description description) {
        if (type.isInstance(actual)) {
            describeMismatchSafely((T) actual, description);
        } else {
            super.describeMismatch(actual, description);
        }
    }
}
