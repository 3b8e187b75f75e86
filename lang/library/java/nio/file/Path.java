package java.nio.file;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import racevm.files.PathText;
import racevm.files.UnixPath;

/** A series of names that leads to a file. */
public interface Path extends Comparable<Path>, Iterable<Path> {
    static Path of(String first, String... more) {
        for (String part : more) {
            first = PathText.join(first, Objects.requireNonNull(part));
        }
        return UnixPath.parse(first);
    }

    boolean isAbsolute();
    Path getRoot();
    Path getFileName();
    Path getParent();
    int getNameCount();
    Path getName(int index);
    Path subpath(int from, int to);
    boolean startsWith(Path other);
    boolean endsWith(Path other);
    Path normalize();
    Path resolve(Path other);
    Path relativize(Path other);
    Path toAbsolutePath();
    Path toRealPath(LinkOption... options) throws IOException;

    default FileSystem getFileSystem() { return FileSystems.getDefault(); }
    default boolean startsWith(String other) { return startsWith(of(other)); }
    default boolean endsWith(String other) { return endsWith(of(other)); }
    default Path resolve(String other) { return resolve(of(other)); }
    default Path resolveSibling(Path other) { return getParent() == null ? other : getParent().resolve(other); }
    default Path resolveSibling(String other) { return resolveSibling(of(other)); }
    default File toFile() { return new File(toString()); }

    default Path resolve(String first, String... more) {
        Path path = resolve(first);
        for (String part : more) {
            path = path.resolve(part);
        }
        return path;
    }

    default Iterator<Path> iterator() {
        List<Path> names = new ArrayList<>();
        for (int i = 0; i < getNameCount(); i++) {
            names.add(getName(i));
        }
        return Collections.unmodifiableList(names).iterator();
    }
}
