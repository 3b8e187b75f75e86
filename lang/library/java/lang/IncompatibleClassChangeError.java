package java.lang;

import racevm.Untracked;

/** A class that is not what its users expect. */
@Untracked
public class IncompatibleClassChangeError extends LinkageError {
    public IncompatibleClassChangeError() {}

    public IncompatibleClassChangeError(String message) {
        super(message);
    }
}
