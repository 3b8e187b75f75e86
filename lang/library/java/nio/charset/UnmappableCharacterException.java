package java.nio.charset;

import racevm.Untracked;

/** A character that the character set lacks. */
@Untracked
public class UnmappableCharacterException extends CharacterCodingException {
    private final int length;

    public UnmappableCharacterException(int length) {
        this.length = length;
    }

    public int getInputLength() { return length; }
    public String getMessage() { return "Input length = " + length; }
}
