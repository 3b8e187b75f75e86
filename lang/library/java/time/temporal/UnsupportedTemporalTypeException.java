package java.time.temporal;

import java.time.DateTimeException;
import racevm.Untracked;

/** A unit or field that a kind of time lacks. */
@Untracked
public class UnsupportedTemporalTypeException extends DateTimeException {
    public UnsupportedTemporalTypeException(String message) {
        super(message);
    }

    public UnsupportedTemporalTypeException(String message, Throwable cause) {
        super(message, cause);
    }
}
