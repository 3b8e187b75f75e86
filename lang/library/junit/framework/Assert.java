package junit.framework;

import static racevm.VintageText.*;

/** The assertions of JUnit 3, for an expected value {@code a} and an actual value {@code b}. They are plain code. */
public class Assert {
    protected Assert() {}

    public static void fail() { throw new AssertionFailedError(); }
    public static void fail(String message) { throw new AssertionFailedError(message); }

    public static void assertTrue(boolean actual) { check(null, actual); }
    public static void assertTrue(String message, boolean actual) { check(message, actual); }

    public static void assertFalse(boolean actual) { check(null, !actual); }
    public static void assertFalse(String message, boolean actual) { check(message, !actual); }

    public static void assertNotNull(Object actual) { check(null, actual != null); }
    public static void assertNotNull(String message, Object actual) { check(message, actual != null); }

    public static void assertNull(Object actual) {
        report(null, actual == null ? null : "Expected: <null> but was: " + actual);
    }
    public static void assertNull(String message, Object actual) { check(message, actual == null); }

    public static void assertSame(Object a, Object b) { report(null, notSame(a, b)); }
    public static void assertSame(String message, Object a, Object b) { report(message, notSame(a, b)); }

    public static void assertNotSame(Object a, Object b) { report(null, a == b ? "expected not same" : null); }
    public static void assertNotSame(String message, Object a, Object b) {
        report(message, a == b ? "expected not same" : null);
    }

    public static void assertEquals(Object a, Object b) { equal(null, a, b); }
    public static void assertEquals(String message, Object a, Object b) { equal(message, a, b); }
    public static void assertEquals(boolean a, boolean b) { equal(null, a, b); }
    public static void assertEquals(String message, boolean a, boolean b) { equal(message, a, b); }
    public static void assertEquals(byte a, byte b) { equal(null, a, b); }
    public static void assertEquals(String message, byte a, byte b) { equal(message, a, b); }
    public static void assertEquals(short a, short b) { equal(null, a, b); }
    public static void assertEquals(String message, short a, short b) { equal(message, a, b); }
    public static void assertEquals(char a, char b) { equal(null, a, b); }
    public static void assertEquals(String message, char a, char b) { equal(message, a, b); }
    public static void assertEquals(int a, int b) { equal(null, a, b); }
    public static void assertEquals(String message, int a, int b) { equal(message, a, b); }
    public static void assertEquals(long a, long b) { equal(null, a, b); }
    public static void assertEquals(String message, long a, long b) { equal(message, a, b); }
    public static void assertEquals(String a, String b) { equalText(null, a, b); }
    public static void assertEquals(String message, String a, String b) { equalText(message, a, b); }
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

    private static void check(String message, boolean holds) {
        if (!holds) {
            fail(message);
        }
    }

    /** The fault is null if there is none. */
    private static void report(String message, String fault) {
        check(prefix(message, " ") + fault, fault == null);
    }

    private static void equal(String message, Object a, Object b) {
        report(message, areEqual(a, b) ? null : "expected:<" + a + "> but was:<" + b + ">");
    }

    private static void equalText(String message, String a, String b) {
        if (!areEqual(a, b)) {
            throw new ComparisonFailure(message, a, b);
        }
    }
}
