package java.nio.file;

import racevm.Untracked;

/** A file whose permissions forbid the operation. */
@Untracked
public class AccessDeniedException extends FileSystemException {
    public AccessDeniedException(String file) {
        super(file);
    }

    public AccessDeniedException(String file, String other, String reason) {
        super(file, other, reason);
    }
}
