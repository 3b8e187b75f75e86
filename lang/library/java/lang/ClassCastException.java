package java.lang;

import racevm.Untracked;

/** A cast of an object to a type that it does not have. */
@Untracked
public class ClassCastException extends RuntimeException {
    public ClassCastException() {}

    public ClassCastException(String message) {
        super(message);
    }
}
