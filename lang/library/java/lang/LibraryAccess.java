package java.lang;

import racevm.Internal;
import racevm.Untracked;

/** Opens private parts of this package to the rest of the class library. */
@Internal
@Untracked
public final class LibraryAccess {
    private LibraryAccess() {}

    /** The string's own array. Only system code may read it, and nothing may write it. */
    public static char[] chars(String text) {
        return text.value;
    }

    /** A string that takes {@code chars} as its own array. */
    public static String adopt(char[] chars) {
        return new String(chars, 0);
    }

    /** What printStackTrace prints. */
    public static String describe(Throwable throwable) {
        return TracePrinter.describe(throwable);
    }

    /** Unlike getMessage and getCause, these two run none of the program's code. */
    public static String message(Throwable throwable) {
        return throwable.givenMessage();
    }

    public static Throwable cause(Throwable throwable) {
        return throwable.givenCause();
    }

    public static boolean wasPrinted(Throwable throwable) {
        return throwable.wasPrinted;
    }

    /** True only the first time, since a join passes one error from task to task. */
    public static boolean failsFirstTask(AssertionError error) {
        return !error.hasFailedTask && (error.hasFailedTask = true);
    }

    /** Unlike getId, this cannot be overridden. */
    public static long idOf(Thread thread) {
        return thread.id;
    }

    /** String.format, for a format that the program has put into a system property. */
    public static String formatByProperty(String format, Object... arguments) {
        return SystemProperties.formatter.apply(format, arguments);
    }

    /** The code positions of the stack on which {@code throwable} was made. */
    public static int[] positions(Throwable throwable) {
        return throwable.positions == null ? new int[0] : throwable.positions;
    }

    public static void setPositions(Throwable throwable, int[] positions) {
        throwable.positions = positions;
    }
}
