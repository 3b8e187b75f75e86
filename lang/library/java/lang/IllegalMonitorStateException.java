package java.lang;

import racevm.Untracked;

/** A use of a monitor or lock that the thread does not hold. */
@Untracked
public class IllegalMonitorStateException extends RuntimeException {
    public IllegalMonitorStateException() {}

    public IllegalMonitorStateException(String message) {
        super(message);
    }
}
