package java.nio.file;

import static java.nio.file.StandardOpenOption.*;

import java.io.IOException;
import java.util.Objects;
import racevm.files.Disk;
import racevm.files.Handle;

/** Opens a file as its options say. */
final class Opening {
    private Opening() {}

    static Handle forReading(Path path, OpenOption[] options) throws IOException {
        for (OpenOption option : options) {
            if (option == WRITE || option == APPEND) {
                throw new UnsupportedOperationException("'" + option + "' not allowed");
            }
        }
        return open(path, Disk.READ, options);
    }

    static Handle forWriting(Path path, OpenOption[] options) throws IOException {
        if (has(options, READ)) {
            throw new IllegalArgumentException("READ not allowed");
        }
        if (has(options, APPEND) && has(options, TRUNCATE_EXISTING)) {
            throw new IllegalArgumentException("APPEND + TRUNCATE_EXISTING not allowed");
        }
        int modes = Disk.WRITE;
        modes |= options.length == 0 || has(options, CREATE) ? Disk.CREATE : 0;
        modes |= options.length == 0 || has(options, TRUNCATE_EXISTING) ? Disk.TRUNCATE : 0;
        modes |= has(options, CREATE_NEW) ? Disk.CREATE | Disk.EXCLUSIVE : 0;
        modes |= has(options, APPEND) ? Disk.APPEND : 0;
        return open(path, modes, options);
    }

    private static Handle open(Path path, int modes, OpenOption[] options) throws IOException {
        Handle file = Handle.open(path, modes);
        if (has(options, DELETE_ON_CLOSE)) {
            // On Linux, Java removes the name at once.
            Files.deleteIfExists(path);
        }
        return file;
    }

    static boolean has(Object[] options, Object wanted) {
        boolean found = false;
        for (Object option : options) {
            found |= Objects.requireNonNull(option) == wanted;
        }
        return found;
    }
}
