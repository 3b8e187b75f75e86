package java.lang;

import racevm.Untracked;

/** A name that no method has. */
@Untracked
public class NoSuchMethodException extends ReflectiveOperationException {
    public NoSuchMethodException() {}

    public NoSuchMethodException(String message) {
        super(message);
    }
}
