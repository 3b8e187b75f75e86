package racevm;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingSupplier;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;

/** What the many overloads of JUnit 5's assertions come down to. A message is null, a string or its supplier. */
public final class JupiterChecks {
    private JupiterChecks() {}

    public static String text(Object message) {
        return message instanceof Supplier<?> supplier ? (String) supplier.get() : (String) message;
    }

    public static String prefix(Object message) {
        String text = text(message);
        return text == null || text.isBlank() ? "" : text + " ==> ";
    }

    private static AssertionFailedError failure(Object message, String reason) {
        return new AssertionFailedError(prefix(message) + reason);
    }

    private static String contrast(Object expected, Object actual) {
        String first = shown(expected), second = shown(actual);
        if (first.equals(second)) {
            return "expected: " + identified(expected, first) + " but was: " + identified(actual, second);
        }
        return "expected: <" + first + "> but was: <" + second + ">";
    }

    private static String shown(Object value) {
        return value instanceof Class<?> type ? nameOf(type) : ArrayValues.toString(value);
    }

    private static String nameOf(Class<?> type) {
        return type.getCanonicalName() != null ? type.getCanonicalName() : type.getName();
    }

    private static String identified(Object value, String text) {
        return value == null
                ? "<null>"
                : nameOf(value.getClass()) + "@" + Integer.toHexString(System.identityHashCode(value)) + "<" + text + ">";
    }

    private static boolean areEqual(Object expected, Object actual) {
        return expected == null ? actual == null : expected.equals(actual);
    }

    /** The two values are only shown. */
    public static void expect(boolean holds, Object expected, Object actual, Object message) {
        if (!holds) {
            throw failure(message, contrast(expected, actual));
        }
    }

    public static void truth(boolean expected, boolean actual, Object message) {
        if (expected != actual) {
            throw failure(message, "expected: <" + expected + "> but was: <" + actual + ">");
        }
    }

    public static void equal(Object expected, Object actual, Object message) {
        expect(areEqual(expected, actual), expected, actual, message);
    }

    public static void unequal(Object unexpected, Object actual, Object message) {
        differ(!areEqual(unexpected, actual), "equal", actual, message);
    }

    public static void differ(boolean holds, String relation, Object actual, Object message) {
        if (!holds) {
            throw failure(message, "expected: not " + relation + " but was: <" + actual + ">");
        }
    }

    public static void notNull(Object actual, Object message) {
        if (actual == null) {
            throw failure(message, "expected: not <null>");
        }
    }

    public static boolean areClose(double first, double second, double delta) {
        if (!(delta >= 0)) {
            throw new AssertionFailedError("positive delta expected but was: <" + delta + ">");
        }
        return Double.compare(first, second) == 0 || Math.abs(first - second) <= delta;
    }

    /** Floats are subtracted as floats, which rounds. */
    public static boolean areClose(float first, float second, float delta) {
        return areClose((double) first, (double) second, (double) delta) || Math.abs(first - second) <= delta;
    }

    /** {@code delta} is null, or the tolerance for the elements. */
    public static void arrays(Object expected, Object actual, Number delta, Object message) {
        sequences("array", ArrayValues.toList(expected), ArrayValues.toList(actual), delta, "", message);
    }

    public static void iterables(Iterable<?> expected, Iterable<?> actual, Object message) {
        sequences("iterable", inner("iterable", expected), inner("iterable", actual), null, "", message);
    }

    /** The elements of a value that is itself an array or iterable, and otherwise null. */
    private static List<Object> inner(String kind, Object value) {
        if (kind.equals("array")) {
            return ArrayValues.isArray(value) ? ArrayValues.toList(value) : null;
        }
        return value instanceof Iterable<?> iterable ? Elements.<Object>of(iterable) : null;
    }

    private static void sequences(
            String kind, List<Object> expected, List<Object> actual, Number delta, String path, Object message) {
        if (expected == null || actual == null) {
            if (expected != actual) {
                throw failure(message, (expected == null ? "expected " : "actual ") + kind + " was <null>");
            }
            return;
        }
        boolean sizesDiffer = expected.size() != actual.size();
        int compared = sizesDiffer && kind.equals("array") ? 0 : Math.min(expected.size(), actual.size());
        for (int i = 0; i < compared; i++) {
            Object wanted = expected.get(i), found = actual.get(i);
            if (wanted == found || areEqual(wanted, found) || delta != null && areNear(wanted, found, delta)) {
                continue;
            }
            List<Object> innerWanted = inner(kind, wanted), innerFound = inner(kind, found);
            String place = path + "[" + i + "]";
            if (innerWanted == null || innerFound == null) {
                throw failure(message, kind + " contents differ at index " + place + ", " + contrast(wanted, found));
            }
            sequences(kind, innerWanted, innerFound, delta, place, message);
        }
        if (sizesDiffer) {
            throw failure(message, kind + " lengths differ" + (path.isEmpty() ? "" : " at index " + path) + ", "
                    + contrast(expected.size(), actual.size()));
        }
    }

    private static boolean areNear(Object first, Object second, Number delta) {
        return first instanceof Float number
                ? areClose(number.floatValue(), ((Float) second).floatValue(), delta.floatValue())
                : areClose(((Double) first).doubleValue(), ((Double) second).doubleValue(), delta.doubleValue());
    }

    public static <T> T instance(Class<T> type, Object actual, Object message) {
        if (!type.isInstance(actual)) {
            throw failure(message, (actual == null ? "Unexpected null value, " : "Unexpected type, ")
                    + contrast(type, actual == null ? null : actual.getClass()));
        }
        return type.cast(actual);
    }

    public static <T extends Throwable> T thrown(Class<T> type, boolean exactly, Executable code, Object message) {
        try {
            code.execute();
        } catch (Throwable thrown) {
            if (exactly ? thrown.getClass() == type : type.isInstance(thrown)) {
                return type.cast(thrown);
            }
            throw new AssertionFailedError(
                    prefix(message) + "Unexpected exception type thrown, " + contrast(type, thrown.getClass()), thrown);
        }
        throw failure(message, "Expected " + nameOf(type) + " to be thrown, but nothing was thrown.");
    }

    public static <T> T notThrown(ThrowingSupplier<T> code, Object message) {
        try {
            return code.get();
        } catch (Throwable thrown) {
            String detail = thrown.getMessage() == null || thrown.getMessage().isBlank() ? "" : ": " + thrown.getMessage();
            throw new AssertionFailedError(
                    prefix(message) + "Unexpected exception thrown: " + thrown.getClass().getName() + detail, thrown);
        }
    }

    public static ThrowingSupplier<Object> supplying(Executable code) {
        return () -> {
            code.execute();
            return null;
        };
    }

    public static void all(String heading, Iterable<Executable> parts) {
        List<Throwable> failures = new ArrayList<>();
        for (Executable part : parts) {
            try {
                part.execute();
            } catch (Throwable failure) {
                failures.add(failure);
            }
        }
        if (!failures.isEmpty()) {
            MultipleFailuresError error = new MultipleFailuresError(heading, failures);
            failures.forEach(error::addSuppressed);
            throw error;
        }
    }
}
