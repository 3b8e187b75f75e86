package racevm.logging;

import java.util.Arrays;
import racevm.Concat;

/** Fills in the {@code {}} of a log message. It is plain code, so its reads of the arguments are tracked. */
public final class Placeholders {
    private Placeholders() {}

    /** Uses the first {@code count} arguments. A backslash escapes a placeholder, or such a backslash. */
    public static String fill(String pattern, Object[] arguments, int count) {
        if (pattern == null) {
            return null;
        }
        Concat text = new Concat();
        int copied = 0;
        int used = 0;
        for (int at = pattern.indexOf("{}"); at >= 0 && used < count; at = pattern.indexOf("{}", copied)) {
            text.addRange(pattern, copied, pattern.startsWith("\\", at - 1) ? at - 1 : at);
            text.add(isEscaped(pattern, at) ? "{}" : show(arguments[used++]));
            copied = at + 2;
        }
        return text.addRange(pattern, copied, pattern.length()).finish();
    }

    public static int count(String pattern) {
        int count = 0;
        for (int at = pattern.indexOf("{}"); at >= 0; at = pattern.indexOf("{}", at + 2)) {
            count += isEscaped(pattern, at) ? 0 : 1;
        }
        return count;
    }

    /** The last argument if that is an exception, or else null. */
    public static Throwable lastIfThrowable(Object[] arguments) {
        Object last = arguments == null || arguments.length == 0 ? null : arguments[arguments.length - 1];
        return last instanceof Throwable thrown ? thrown : null;
    }

    private static boolean isEscaped(String pattern, int at) {
        return pattern.startsWith("\\", at - 1) && !pattern.startsWith("\\", at - 2);
    }

    private static String show(Object argument) {
        try {
            if (argument != null && argument.getClass().isArray()) {
                // Wrapped, so that one call serves arrays of every type.
                String wrapped = Arrays.deepToString(new Object[] {argument});
                return wrapped.substring(1, wrapped.length() - 1);
            }
            return String.valueOf(argument);
        } catch (RuntimeException | StackOverflowError failure) {
            // Loggers never let a faulty toString end the program.
            failure.printStackTrace();
            return "[FAILED toString()]";
        }
    }
}
