package java.lang;

import racevm.Untracked;

/** A call of a method that has no body. */
@Untracked
public class AbstractMethodError extends IncompatibleClassChangeError {
    public AbstractMethodError() {}

    public AbstractMethodError(String message) {
        super(message);
    }
}
