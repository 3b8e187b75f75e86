package java.lang;

import racevm.Untracked;

/** An integer division by zero, or an overflow in an exact operation. */
@Untracked
public class ArithmeticException extends RuntimeException {
    public ArithmeticException() {}

    public ArithmeticException(String message) {
        super(message);
    }
}
