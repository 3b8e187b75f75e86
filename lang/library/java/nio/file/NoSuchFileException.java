package java.nio.file;

import racevm.Untracked;

/** A file that does not exist. */
@Untracked
public class NoSuchFileException extends FileSystemException {
    public NoSuchFileException(String file) {
        super(file);
    }

    public NoSuchFileException(String file, String other, String reason) {
        super(file, other, reason);
    }
}
