package java.lang;

import racevm.Untracked;

/** A clone of an object that is not Cloneable. */
@Untracked
public class CloneNotSupportedException extends Exception {
    public CloneNotSupportedException() {}

    public CloneNotSupportedException(String message) {
        super(message);
    }
}
