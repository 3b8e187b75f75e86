package java.io;

import racevm.Untracked;

/** The name of a character set that is not known. */
@Untracked
public class UnsupportedEncodingException extends IOException {
    public UnsupportedEncodingException() {}

    public UnsupportedEncodingException(String message) {
        super(message);
    }
}
