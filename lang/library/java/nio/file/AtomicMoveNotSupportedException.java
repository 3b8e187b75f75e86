package java.nio.file;

import racevm.Untracked;

/** Programs catch it, but here every move can be atomic. */
@Untracked
public class AtomicMoveNotSupportedException extends FileSystemException {
    public AtomicMoveNotSupportedException(String file, String other, String reason) {
        super(file, other, reason);
    }
}
