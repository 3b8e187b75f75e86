package java.lang;

import racevm.Untracked;

/** An access to a member that the code may not use. */
@Untracked
public class IllegalAccessError extends IncompatibleClassChangeError {
    public IllegalAccessError() {}

    public IllegalAccessError(String message) {
        super(message);
    }
}
