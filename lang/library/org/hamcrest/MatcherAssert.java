package org.hamcrest;

/** The assertions of Hamcrest. */
public class MatcherAssert {
    public static <T> void assertThat(T actual, Matcher<? super T> matcher) {
        assertThat("", actual, matcher);
    }

    public static <T> void assertThat(String reason, T actual, Matcher<? super T> matcher) {
        if (!matcher.matches(actual)) {
            Description text = new StringDescription().appendText(reason + "\nExpected: ").appendDescriptionOf(matcher);
            matcher.describeMismatch(actual, text.appendText("\n     but: "));
            throw new AssertionError(text.toString());
        }
    }

    public static void assertThat(String reason, boolean holds) {
        if (!holds) {
            throw new AssertionError(reason);
        }
    }
}
