package java.util;

import racevm.Untracked;

/** A format string that is faulty, or does not fit its arguments. */
@Untracked
public class IllegalFormatException extends IllegalArgumentException {
    IllegalFormatException(String message) {
        super(message);
    }
}
