package org.junit;

import static racevm.VintageText.*;

import org.hamcrest.Matcher;
import org.hamcrest.MatcherAssert;
import org.junit.function.ThrowingRunnable;
import racevm.ArrayValues;

/** The assertions of JUnit 4, for an expected value {@code a} and an actual value {@code b}. They are plain code. */
public class Assert {
    private static final String NEEDS_DELTA = "Use assertEquals(expected, actual, delta) to compare floating-point numbers";

    protected Assert() {}

    public static void fail() { fail(null); }
    public static void fail(String message) { throw new AssertionError(message, null); }

    public static void assertTrue(boolean actual) { check(null, actual); }
    public static void assertTrue(String message, boolean actual) { check(message, actual); }

    public static void assertFalse(boolean actual) { check(null, !actual); }
    public static void assertFalse(String message, boolean actual) { check(message, !actual); }

    public static void assertNotNull(Object actual) { check(null, actual != null); }
    public static void assertNotNull(String message, Object actual) { check(message, actual != null); }

    public static void assertNull(Object actual) { report(null, notNull(actual)); }
    public static void assertNull(String message, Object actual) { report(message, notNull(actual)); }

    public static void assertSame(Object a, Object b) { report(null, notSame(a, b)); }
    public static void assertSame(String message, Object a, Object b) { report(message, notSame(a, b)); }

    public static void assertNotSame(Object a, Object b) { report(null, a == b ? "expected not same" : null); }
    public static void assertNotSame(String message, Object a, Object b) {
        report(message, a == b ? "expected not same" : null);
    }

    public static void assertEquals(Object a, Object b) { equal(null, a, b); }
    public static void assertEquals(String message, Object a, Object b) { equal(message, a, b); }
    public static void assertEquals(long a, long b) { equal(null, a, b); }
    public static void assertEquals(String message, long a, long b) { equal(message, a, b); }
    public static void assertEquals(Object[] a, Object[] b) { arrays(null, a, b, null); }
    public static void assertEquals(String message, Object[] a, Object[] b) { arrays(message, a, b, null); }
    public static void assertEquals(double a, double b) { fail(NEEDS_DELTA); }
    public static void assertEquals(String message, double a, double b) { fail(NEEDS_DELTA); }
    public static void assertEquals(float a, float b, float delta) {
        report(null, areClose(a, b, delta) ? null : contrast(a, b));
    }
    public static void assertEquals(String message, float a, float b, float delta) {
        report(message, areClose(a, b, delta) ? null : contrast(a, b));
    }
    public static void assertEquals(double a, double b, double delta) {
        report(null, areClose(a, b, delta) ? null : contrast(a, b));
    }
    public static void assertEquals(String message, double a, double b, double delta) {
        report(message, areClose(a, b, delta) ? null : contrast(a, b));
    }

    public static void assertNotEquals(Object a, Object b) { differ(null, !areEqual(a, b), b); }
    public static void assertNotEquals(String message, Object a, Object b) { differ(message, !areEqual(a, b), b); }
    public static void assertNotEquals(long a, long b) { differ(null, !areEqual(a, b), b); }
    public static void assertNotEquals(String message, long a, long b) { differ(message, !areEqual(a, b), b); }
    public static void assertNotEquals(float a, float b, float delta) { differ(null, !areClose(a, b, delta), b); }
    public static void assertNotEquals(String message, float a, float b, float delta) {
        differ(message, !areClose(a, b, delta), b);
    }
    public static void assertNotEquals(double a, double b, double delta) { differ(null, !areClose(a, b, delta), b); }
    public static void assertNotEquals(String message, double a, double b, double delta) {
        differ(message, !areClose(a, b, delta), b);
    }

    public static void assertArrayEquals(Object[] a, Object[] b) { arrays(null, a, b, null); }
    public static void assertArrayEquals(String message, Object[] a, Object[] b) { arrays(message, a, b, null); }
    public static void assertArrayEquals(boolean[] a, boolean[] b) { arrays(null, a, b, null); }
    public static void assertArrayEquals(String message, boolean[] a, boolean[] b) { arrays(message, a, b, null); }
    public static void assertArrayEquals(byte[] a, byte[] b) { arrays(null, a, b, null); }
    public static void assertArrayEquals(String message, byte[] a, byte[] b) { arrays(message, a, b, null); }
    public static void assertArrayEquals(short[] a, short[] b) { arrays(null, a, b, null); }
    public static void assertArrayEquals(String message, short[] a, short[] b) { arrays(message, a, b, null); }
    public static void assertArrayEquals(char[] a, char[] b) { arrays(null, a, b, null); }
    public static void assertArrayEquals(String message, char[] a, char[] b) { arrays(message, a, b, null); }
    public static void assertArrayEquals(int[] a, int[] b) { arrays(null, a, b, null); }
    public static void assertArrayEquals(String message, int[] a, int[] b) { arrays(message, a, b, null); }
    public static void assertArrayEquals(long[] a, long[] b) { arrays(null, a, b, null); }
    public static void assertArrayEquals(String message, long[] a, long[] b) { arrays(message, a, b, null); }
    public static void assertArrayEquals(float[] a, float[] b, float delta) { arrays(null, a, b, delta); }
    public static void assertArrayEquals(String message, float[] a, float[] b, float delta) {
        arrays(message, a, b, delta);
    }
    public static void assertArrayEquals(double[] a, double[] b, double delta) { arrays(null, a, b, delta); }
    public static void assertArrayEquals(String message, double[] a, double[] b, double delta) {
        arrays(message, a, b, delta);
    }

    public static <T> void assertThat(T actual, Matcher<? super T> matcher) {
        MatcherAssert.assertThat(actual, matcher);
    }

    public static <T> void assertThat(String reason, T actual, Matcher<? super T> matcher) {
        MatcherAssert.assertThat(reason, actual, matcher);
    }

    public static <T extends Throwable> T assertThrows(Class<T> type, ThrowingRunnable code) {
        return assertThrows(null, type, code);
    }

    public static <T extends Throwable> T assertThrows(String message, Class<T> type, ThrowingRunnable code) {
        try {
            code.run();
        } catch (Throwable thrown) {
            if (type.isInstance(thrown)) {
                return type.cast(thrown);
            }
            String contrast = contrast(type.getCanonicalName(), thrown.getClass().getCanonicalName());
            throw new AssertionError(prefix(message, ": ") + "unexpected exception type thrown; " + contrast, thrown);
        }
        throw new AssertionError(
                prefix(message, ": ") + "expected " + type.getCanonicalName() + " to be thrown, but nothing was thrown");
    }

    private static void check(String message, boolean holds) {
        if (!holds) {
            fail(message);
        }
    }

    /** The fault is null if there is none. */
    private static void report(String message, String fault) {
        if (fault != null) {
            fail(prefix(message, " ") + fault);
        }
    }

    private static String notNull(Object actual) {
        return actual == null ? null : "expected null, but was:<" + actual + ">";
    }

    private static void equal(String message, Object a, Object b) {
        if (areEqual(a, b)) {
            return;
        }
        if (a instanceof String first && b instanceof String second) {
            throw new ComparisonFailure(message, first, second);
        }
        report(message, contrast(a, b));
    }

    private static void differ(String message, boolean holds, Object actual) {
        if (!holds) {
            fail((message == null ? "Values should be different" : message) + ". Actual: " + actual);
        }
    }

    private static void arrays(String message, Object a, Object b, Number delta) {
        String fault = arrayFault(a, b, delta, "");
        if (fault != null) {
            fail(prefix(message, ": ") + fault);
        }
    }

    private static String arrayFault(Object a, Object b, Number delta, String path) {
        if (a == null || b == null) {
            return a == b ? null : (a == null ? "expected" : "actual") + " array was null";
        }
        int wanted = ArrayValues.length(a), found = ArrayValues.length(b);
        String lengths = wanted == found
                ? ""
                : "array lengths differed, expected.length=" + wanted + " actual.length=" + found + "; ";
        for (int i = 0; i < Math.max(wanted, found); i++) {
            Object first = i < wanted ? ArrayValues.get(a, i) : "end of array";
            Object second = i < found ? ArrayValues.get(b, i) : "end of array";
            if (ArrayValues.isArray(first) && ArrayValues.isArray(second)) {
                String fault = arrayFault(first, second, delta, path + "[" + i + "]");
                if (fault != null) {
                    return fault;
                }
            } else if (i >= Math.min(wanted, found) || !areAlike(first, second, delta)) {
                return lengths + "arrays first differed at element " + path + "[" + i + "]; " + contrast(first, second);
            }
        }
        return null;
    }

    private static boolean areAlike(Object a, Object b, Number delta) {
        if (delta instanceof Float tolerance) {
            return areClose(((Float) a).floatValue(), ((Float) b).floatValue(), tolerance.floatValue());
        }
        return delta == null ? areEqual(a, b) : areClose((Double) a, (Double) b, delta.doubleValue());
    }
}
