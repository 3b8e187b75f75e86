package java.lang;

import racevm.Untracked;

/** An operation that the state of a thread forbids. */
@Untracked
public class IllegalThreadStateException extends IllegalArgumentException {
    public IllegalThreadStateException() {}

    public IllegalThreadStateException(String message) {
        super(message);
    }
}
