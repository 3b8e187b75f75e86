package java.lang;

import racevm.Untracked;

/** A use of a member that the caller may not access. */
@Untracked
public class IllegalAccessException extends ReflectiveOperationException {
    public IllegalAccessException() {}

    public IllegalAccessException(String message) {
        super(message);
    }
}
