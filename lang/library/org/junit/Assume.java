package org.junit;

import org.hamcrest.Matcher;
import racevm.VintageText;

/** Conditions without which a test is skipped. */
public class Assume {
    private Assume() {}

    public static void assumeTrue(boolean holds) {
        assumeTrue("got: <false>, expected: is <true>", holds);
    }

    public static void assumeTrue(String message, boolean holds) {
        if (!holds) {
            throw new AssumptionViolatedException(message);
        }
    }

    public static void assumeFalse(boolean fails) {
        assumeTrue("got: <true>, expected: is <false>", !fails);
    }

    public static void assumeFalse(String message, boolean fails) {
        assumeTrue(message, !fails);
    }

    public static void assumeNotNull(Object... values) {
        for (Object value : values == null ? new Object[1] : values) {
            assumeTrue("got: null, expected: not null", value != null);
        }
    }

    public static void assumeNoException(Throwable thrown) {
        assumeNoException(null, thrown);
    }

    public static void assumeNoException(String message, Throwable thrown) {
        assumeTrue(VintageText.prefix(message, ": ") + "got: <" + thrown + ">, expected: null", thrown == null);
    }

    public static <T> void assumeThat(T actual, Matcher<T> matcher) {
        assumeThat(null, actual, matcher);
    }

    public static <T> void assumeThat(String message, T actual, Matcher<T> matcher) {
        if (!matcher.matches(actual)) {
            assumeTrue(VintageText.prefix(message, ": ") + "got: <" + actual + ">, expected: " + matcher, false);
        }
    }
}
