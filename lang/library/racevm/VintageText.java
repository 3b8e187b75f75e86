package racevm;

/** The comparisons and messages that JUnit 3 and 4 share. */
public final class VintageText {
    /** So many characters are shown on each side of the part in which two strings differ. */
    private static final int CONTEXT = 20;

    private VintageText() {}

    public static boolean areEqual(Object expected, Object actual) {
        return expected == null ? actual == null : expected.equals(actual);
    }

    public static boolean areClose(double expected, double actual, double delta) {
        return Double.compare(expected, actual) == 0 || Math.abs(expected - actual) <= delta;
    }

    public static boolean areClose(float expected, float actual, float delta) {
        return Float.compare(expected, actual) == 0 || Math.abs(expected - actual) <= delta;
    }

    public static String prefix(String message, String separator) {
        return message == null || message.isEmpty() ? "" : message + separator;
    }

    public static String contrast(Object expected, Object actual) {
        if (String.valueOf(expected).equals(String.valueOf(actual))) {
            return "expected: " + withClass(expected) + " but was: " + withClass(actual);
        }
        return "expected:<" + expected + "> but was:<" + actual + ">";
    }

    private static String withClass(Object value) {
        return (value == null ? "null" : value.getClass().getName()) + "<" + value + ">";
    }

    /** Null if they are the same. */
    public static String notSame(Object expected, Object actual) {
        return expected == actual ? null : "expected same:<" + expected + "> was not:<" + actual + ">";
    }

    /** Puts brackets around the part in which the strings differ. */
    public static String difference(String message, String expected, String actual) {
        if (expected == null || actual == null) {
            return prefix(message, " ") + contrast(expected, actual);
        }
        int shorter = Math.min(expected.length(), actual.length()), head = 0, tail = 0;
        while (head < shorter && expected.charAt(head) == actual.charAt(head)) {
            head++;
        }
        while (head + tail < shorter
                && expected.charAt(expected.length() - 1 - tail) == actual.charAt(actual.length() - 1 - tail)) {
            tail++;
        }
        return prefix(message, " ") + contrast(bracketed(expected, head, tail), bracketed(actual, head, tail));
    }

    private static String bracketed(String text, int head, int tail) {
        int end = text.length() - tail;
        return (head > CONTEXT ? "..." : "") + text.substring(Math.max(0, head - CONTEXT), head)
                + "[" + text.substring(head, end) + "]"
                + text.substring(end, end + Math.min(tail, CONTEXT)) + (tail > CONTEXT ? "..." : "");
    }
}
