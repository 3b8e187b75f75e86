package org.hamcrest;

/** A condition on a value, which can say what it wants and why a value falls short. */
public interface Matcher<T> extends SelfDescribing {
    boolean matches(Object actual);

    void describeMismatch(Object actual, Description description);
}
