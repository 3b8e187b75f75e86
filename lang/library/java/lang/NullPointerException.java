package java.lang;

import racevm.Untracked;

/** A use of null where an object is needed. */
@Untracked
public class NullPointerException extends RuntimeException {
    public NullPointerException() {}

    public NullPointerException(String message) {
        super(message);
    }
}
