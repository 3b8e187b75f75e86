package java.io;

import racevm.Untracked;

/** A file whose bytes cannot be forced to the disk. */
@Untracked
public class SyncFailedException extends IOException {
    public SyncFailedException(String message) {
        super(message);
    }
}
