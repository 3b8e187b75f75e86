package java.nio.charset;

import racevm.Untracked;

/** The name of a character set that is not known. */
@Untracked
public class UnsupportedCharsetException extends IllegalArgumentException {
    public UnsupportedCharsetException(String message) {
        super(message);
    }
}
