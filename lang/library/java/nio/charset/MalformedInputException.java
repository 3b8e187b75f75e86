package java.nio.charset;

import racevm.Untracked;

/** Bytes or chars that make no character. */
@Untracked
public class MalformedInputException extends CharacterCodingException {
    private final int length;

    public MalformedInputException(int length) {
        this.length = length;
    }

    public int getInputLength() { return length; }
    public String getMessage() { return "Input length = " + length; }
}
