package java.security;

import racevm.Untracked;

/** A bad argument. Programs use it far from any cryptography. */
@Untracked
public class InvalidParameterException extends IllegalArgumentException {
    public InvalidParameterException() {}

    public InvalidParameterException(String message) {
        super(message);
    }
}
