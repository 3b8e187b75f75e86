package java.lang;

import racevm.Untracked;

/** A use of a class whose initialiser has failed before. */
@Untracked
public class NoClassDefFoundError extends LinkageError {
    public NoClassDefFoundError() {}

    public NoClassDefFoundError(String message) {
        super(message);
    }
}
