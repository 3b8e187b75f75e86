package java.lang;

import racevm.Untracked;

/** Text that is not a number of the wanted type. */
@Untracked
public class NumberFormatException extends IllegalArgumentException {
    public NumberFormatException() {}

    public NumberFormatException(String message) {
        super(message);
    }
}
