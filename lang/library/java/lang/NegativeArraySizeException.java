package java.lang;

import racevm.Untracked;

/** An array creation with a negative length. */
@Untracked
public class NegativeArraySizeException extends RuntimeException {
    public NegativeArraySizeException() {}

    public NegativeArraySizeException(String message) {
        super(message);
    }
}
