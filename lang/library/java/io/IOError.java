package java.io;

import racevm.Untracked;

/** A failure of input or output that the caller is not expected to handle. */
@Untracked
public class IOError extends Error {
    public IOError(Throwable cause) {
        super(cause);
    }
}
