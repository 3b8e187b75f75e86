package racevm.files;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** The one kind of Path. */
public final class UnixPath implements Path {
    private final String text;

    private UnixPath(String text) {
        this.text = text;
    }

    public static Path parse(String text) {
        if (text.indexOf('\0') >= 0) {
            throw new InvalidPathException(text, "Nul character not allowed");
        }
        return new UnixPath(PathText.tidy(text));
    }

    /** For a Path, unlike a File, the empty path is the working directory. */
    public static String onDisk(Path path) {
        return path.toString().isEmpty() ? "." : path.toString();
    }

    public boolean isAbsolute() { return text.startsWith("/"); }
    public Path getRoot() { return isAbsolute() ? new UnixPath("/") : null; }
    public Path getFileName() { return text.equals("/") ? null : new UnixPath(PathText.lastName(text)); }
    public int getNameCount() { return PathText.names(text).length; }
    public Path getName(int index) { return subpath(index, index + 1); }
    public Path normalize() { return new UnixPath(PathText.normalize(text)); }
    public Path toAbsolutePath() { return new UnixPath(PathText.absolute(text)); }
    public int compareTo(Path other) { return text.compareTo(other.toString()); }
    public boolean equals(Object other) { return other instanceof UnixPath path && text.equals(path.text); }
    public int hashCode() { return text.hashCode(); }
    public String toString() { return text; }

    public Path getParent() {
        String parent = PathText.parent(text);
        return parent == null ? null : new UnixPath(parent);
    }

    public Path subpath(int from, int to) {
        String[] names = PathText.names(text);
        if (from < 0 || to > names.length || from >= to) {
            throw new IllegalArgumentException();
        }
        return new UnixPath(PathText.joined(names, from, to));
    }

    public boolean startsWith(Path other) {
        String start = other.toString();
        return equals(other) || (!start.isEmpty() && text.startsWith(start.equals("/") ? start : start + "/"));
    }

    public boolean endsWith(Path other) {
        return equals(other) || (!other.toString().isEmpty() && text.endsWith("/" + other));
    }

    public Path resolve(Path other) {
        return other.isAbsolute() ? other : new UnixPath(PathText.join(text, other.toString()));
    }

    public Path relativize(Path other) {
        if (isAbsolute() != other.isAbsolute()) {
            throw new IllegalArgumentException("'other' is different type of Path");
        }
        if (text.isEmpty()) {
            return other;
        }
        String[] from = normalNames(text);
        String[] to = normalNames(other.toString());
        int shared = 0;
        while (shared < from.length && shared < to.length && from[shared].equals(to[shared])) {
            shared++;
        }
        if (shared < from.length && from[shared].equals("..")) {
            throw new IllegalArgumentException("Unable to compute relative  path from " + this + " to " + other);
        }
        return parse("../".repeat(from.length - shared) + PathText.joined(to, shared, to.length));
    }

    private static String[] normalNames(String path) {
        String normal = PathText.normalize(path);
        return normal.isEmpty() ? new String[0] : PathText.names(normal);
    }

    public Path toRealPath(LinkOption... options) throws IOException {
        try {
            return new UnixPath(Disk.realPath(onDisk(this)));
        } catch (Refusal refusal) {
            throw refusal.about(this);
        }
    }
}
