package java.nio.file;

import racevm.Untracked;

/** A directory that cannot go, since it has entries. */
@Untracked
public class DirectoryNotEmptyException extends FileSystemException {
    public DirectoryNotEmptyException(String file) {
        super(file);
    }
}
