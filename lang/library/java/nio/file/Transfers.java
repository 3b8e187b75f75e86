package java.nio.file;

import static java.nio.file.StandardCopyOption.*;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import racevm.files.Disk;
import racevm.files.Refusal;
import racevm.files.Status;
import racevm.files.UnixPath;

/** Copying and moving. As in Java, they take several steps, so another thread can find the target missing. */
final class Transfers {
    private Transfers() {}

    static void copy(Path source, Path target, CopyOption[] options) throws IOException {
        refuse(options, ATOMIC_MOVE);
        Status status = Files.status(source);
        if (!makeWay(status, target, options)) {
            return;
        }
        if (status.isDirectory()) {
            Files.createDirectory(target);
        } else {
            try (InputStream in = Files.newInputStream(source)) {
                copy(in, target, new CopyOption[0]);
            }
        }
        if (Opening.has(options, COPY_ATTRIBUTES)) {
            Files.setLastModifiedTime(target, status.lastModifiedTime());
        }
    }

    static long copy(InputStream in, Path target, CopyOption[] options) throws IOException {
        for (CopyOption option : options) {
            if (option != REPLACE_EXISTING) {
                throw new UnsupportedOperationException(option + " not supported");
            }
            Files.deleteIfExists(target);
        }
        try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
            return in.transferTo(out);
        }
    }

    static void move(Path source, Path target, CopyOption[] options) throws IOException {
        refuse(options, COPY_ATTRIBUTES);
        try {
            if (Opening.has(options, ATOMIC_MOVE) || makeWay(Files.status(source), target, options)) {
                Disk.rename(UnixPath.onDisk(source), UnixPath.onDisk(target));
            }
        } catch (Refusal refusal) {
            throw refusal.about(source.toString(), target.toString());
        }
    }

    /** Deletes the target if it exists and may be replaced. Returns false if it is the source itself. */
    private static boolean makeWay(Status source, Path target, CopyOption[] options) throws IOException {
        try {
            if (Disk.status(UnixPath.onDisk(target)).fileKey() == source.fileKey()) {
                return false;
            }
        } catch (Refusal missing) {
            return true;
        }
        if (!Opening.has(options, REPLACE_EXISTING)) {
            throw new FileAlreadyExistsException(target.toString());
        }
        Files.delete(target);
        return true;
    }

    private static void refuse(CopyOption[] options, CopyOption unfit) {
        if (Opening.has(options, unfit)) {
            throw new UnsupportedOperationException("Unsupported copy option");
        }
    }
}
