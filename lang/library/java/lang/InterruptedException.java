package java.lang;

import racevm.Untracked;

/** An interrupt that has ended a wait. */
@Untracked
public class InterruptedException extends Exception {
    public InterruptedException() {}

    public InterruptedException(String message) {
        super(message);
    }
}
