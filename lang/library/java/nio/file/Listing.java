package java.nio.file;

import java.io.IOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import racevm.files.Disk;
import racevm.files.Refusal;
import racevm.files.UnixPath;

/** The entries that a directory had when it was opened. As in Java, threads may share the iterator. */
final class Listing implements DirectoryStream<Path>, Iterator<Path> {
    private final Path folder;
    private final String[] names;
    private final Filter<? super Path> filter;
    private int examined;
    /** The entry that {@link #hasNext} has found. */
    private Path found;
    private boolean isTaken;
    private boolean isClosed;

    Listing(Path folder, Filter<? super Path> filter) throws IOException {
        this.folder = folder;
        this.filter = filter;
        names = namesIn(folder);
    }

    static String[] namesIn(Path folder) throws IOException {
        try {
            return Disk.list(UnixPath.onDisk(folder));
        } catch (Refusal refusal) {
            throw refusal.is(Refusal.NOT_FOLDER) ? new NotDirectoryException(folder.toString()) : refusal.about(folder);
        }
    }

    @Override
    public synchronized Iterator<Path> iterator() {
        if (isClosed || isTaken) {
            throw new IllegalStateException(isClosed ? "Directory stream is closed" : "Iterator already obtained");
        }
        isTaken = true;
        return this;
    }

    @Override
    public synchronized boolean hasNext() {
        while (found == null && !isClosed && examined < names.length) {
            Path entry = folder.resolve(names[examined++]);
            try {
                found = filter.accept(entry) ? entry : null;
            } catch (IOException failure) {
                throw new DirectoryIteratorException(failure);
            }
        }
        return found != null;
    }

    @Override
    public synchronized Path next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        Path entry = found;
        found = null;
        return entry;
    }

    @Override
    public synchronized void close() {
        isClosed = true;
    }
}
