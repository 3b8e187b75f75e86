package java.lang;

import racevm.Untracked;

/** A class that cannot be used as it was compiled to be. */
@Untracked
public class LinkageError extends Error {
    public LinkageError() {}

    public LinkageError(String message) {
        super(message);
    }

    public LinkageError(String message, Throwable cause) {
        super(message, cause);
    }
}
