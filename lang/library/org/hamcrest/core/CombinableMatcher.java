package org.hamcrest.core;

import org.hamcrest.BaseMatcher;
import org.hamcrest.CoreMatchers;
import org.hamcrest.Description;
import org.hamcrest.Matcher;

/** What {@code both} and {@code either} start. */
public class CombinableMatcher<T> extends BaseMatcher<T> {
    private final Matcher<? super T> matcher;

    public CombinableMatcher(Matcher<? super T> matcher) {
        this.matcher = matcher;
    }

    public CombinableMatcher<T> and(Matcher<? super T> other) {
        return new CombinableMatcher<T>(CoreMatchers.<T>allOf(matcher, other));
    }

    public CombinableMatcher<T> or(Matcher<? super T> other) {
        return new CombinableMatcher<T>(CoreMatchers.<T>anyOf(matcher, other));
    }

    @Override
    public boolean matches(Object actual) {
        return matcher.matches(actual);
    }

    @Override
    public void describeTo(Description description) {
        matcher.describeTo(description);
    }

    @Override
    public void describeMismatch(Object actual, Description description) {
        matcher.describeMismatch(actual, description);
    }
}
