package racevm.files;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import racevm.Untracked;

/** Why the disk refused a call, in Linux's words. Each of Java's two file APIs has its own exceptions for it. */
@Untracked
public final class Refusal extends Exception {
    public static final String MISSING = "No such file or directory";
    public static final String EXISTS = "File exists";
    public static final String DENIED = "Permission denied";
    public static final String IS_FOLDER = "Is a directory";
    public static final String NOT_FOLDER = "Not a directory";
    public static final String NOT_EMPTY = "Directory not empty";
    public static final String INVALID = "Invalid argument";
    public static final String BUSY = "Device or resource busy";
    public static final String NAME_TOO_LONG = "File name too long";
    public static final String WRONG_MODE = "Bad file descriptor";

    /** Calls of the disk, for a method that turns their refusal into something else. */
    public interface Action {
        void run() throws Refusal;
    }

    Refusal(String reason) {
        super(reason, null, false, false);
    }

    public boolean is(String reason) {
        return reason.equals(getMessage());
    }

    public IOException plain() {
        return new IOException(getMessage());
    }

    /** As java.io reports a file that it cannot open. */
    public FileNotFoundException notFound(String path) {
        return new FileNotFoundException(path + " (" + getMessage() + ")");
    }

    /** As java.nio.file reports it. */
    public FileSystemException about(Object path) {
        return about(path.toString(), null);
    }

    public FileSystemException about(String path, String other) {
        return switch (getMessage()) {
            case MISSING -> new NoSuchFileException(path, other, null);
            case EXISTS -> new FileAlreadyExistsException(path, other, null);
            case DENIED -> new AccessDeniedException(path, other, null);
            default -> new FileSystemException(path, other, getMessage());
        };
    }
}
