package java.util;

import racevm.Untracked;

/** A token that is not of the type that the Scanner was asked for. */
@Untracked
public class InputMismatchException extends NoSuchElementException {
    public InputMismatchException() {}

    public InputMismatchException(String message) {
        super(message);
    }
}
