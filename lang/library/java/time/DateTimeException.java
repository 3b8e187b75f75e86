package java.time;

import racevm.Untracked;

/** A date or time that cannot be made or used. */
@Untracked
public class DateTimeException extends RuntimeException {
    public DateTimeException(String message) {
        super(message);
    }

    public DateTimeException(String message, Throwable cause) {
        super(message, cause);
    }
}
