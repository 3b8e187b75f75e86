package java.nio.file;

import java.io.IOException;
import java.util.ConcurrentModificationException;
import racevm.Untracked;

/** Carries an IOException out of a directory's iterator. */
@Untracked
public final class DirectoryIteratorException extends ConcurrentModificationException {
    public DirectoryIteratorException(IOException cause) {
        super(cause);
    }

    @Override
    public IOException getCause() {
        return (IOException) super.getCause();
    }
}
