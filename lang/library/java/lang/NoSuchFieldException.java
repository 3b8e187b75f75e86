package java.lang;

import racevm.Untracked;

/** A name that no field has. */
@Untracked
public class NoSuchFieldException extends ReflectiveOperationException {
    public NoSuchFieldException() {}

    public NoSuchFieldException(String message) {
        super(message);
    }
}
