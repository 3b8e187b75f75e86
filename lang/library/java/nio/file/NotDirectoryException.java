package java.nio.file;

import racevm.Untracked;

/** A file that was taken for a directory. */
@Untracked
public class NotDirectoryException extends FileSystemException {
    public NotDirectoryException(String file) {
        super(file);
    }
}
