package java.io;

import racevm.Untracked;

/** A file that cannot be opened. */
@Untracked
public class FileNotFoundException extends IOException {
    public FileNotFoundException() {}

    public FileNotFoundException(String message) {
        super(message);
    }
}
