package java.nio.file;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import racevm.Encoding;
import racevm.Vm;
import racevm.files.Disk;
import racevm.files.Refusal;
import racevm.files.Status;
import racevm.files.StrictText;
import racevm.files.UnixPath;

/** Operations on files. There are no links, so the options for those change nothing. */
public final class Files {
    /** Java writes an array in pieces of this size, between which another thread can write. */
    private static final int PIECE = 8192;

    private Files() {}

    // Looking

    public static boolean exists(Path path, LinkOption... options) { return Disk.exists(name(path)); }
    public static boolean isDirectory(Path path, LinkOption... options) { return Disk.isDirectory(name(path)); }
    public static boolean isRegularFile(Path path, LinkOption... options) { return Disk.isFile(name(path)); }
    public static boolean isSymbolicLink(Path path) { return false; }
    public static boolean isReadable(Path path) { return Disk.allows(name(path), Disk.READ); }
    public static boolean isWritable(Path path) { return Disk.allows(name(path), Disk.WRITE); }
    public static boolean isExecutable(Path path) { return Disk.allows(name(path), Disk.EXECUTE); }
    public static boolean isHidden(Path path) throws IOException { return path.toFile().isHidden(); }
    public static long size(Path path) throws IOException { return status(path).size(); }

    /** Not the opposite of {@link #exists}: both are false if the path cannot be followed. */
    public static boolean notExists(Path path, LinkOption... options) {
        try {
            Disk.status(name(path));
            return false;
        } catch (Refusal refusal) {
            return refusal.is(Refusal.MISSING);
        }
    }

    public static boolean isSameFile(Path one, Path other) throws IOException {
        return one.equals(other) || status(one).fileKey() == status(other).fileKey();
    }

    public static long mismatch(Path one, Path other) throws IOException {
        if (isSameFile(one, other)) {
            return -1;
        }
        byte[] first = readAllBytes(one);
        byte[] second = readAllBytes(other);
        int at = 0;
        while (at < first.length && at < second.length && first[at] == second[at]) {
            at++;
        }
        return at == first.length && at == second.length ? -1 : at;
    }

    public static FileTime getLastModifiedTime(Path path, LinkOption... options) throws IOException {
        return status(path).lastModifiedTime();
    }

    public static <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
            throws IOException {
        if (type != BasicFileAttributes.class) {
            throw new UnsupportedOperationException();
        }
        return type.cast(status(path));
    }

    public static Object getAttribute(Path path, String attribute, LinkOption... options) throws IOException {
        Status status = status(path);
        String key = attribute.startsWith("basic:") ? attribute.substring("basic:".length()) : attribute;
        if (key.contains(":")) {
            Vm.unsupported("the file attribute " + attribute);
        }
        return switch (key) {
            case "size" -> status.size();
            case "creationTime" -> status.creationTime();
            case "lastModifiedTime", "lastAccessTime" -> status.lastModifiedTime();
            case "isDirectory" -> status.isDirectory();
            case "isRegularFile" -> status.isRegularFile();
            case "isSymbolicLink", "isOther" -> false;
            case "fileKey" -> status.fileKey();
            default -> throw new IllegalArgumentException("'" + key + "' not recognized");
        };
    }

    static Status status(Path path) throws IOException {
        try {
            return Disk.status(name(path));
        } catch (Refusal refusal) {
            throw refusal.about(path);
        }
    }

    private static String name(Path path) {
        return UnixPath.onDisk(path);
    }

    // Reading

    public static InputStream newInputStream(Path path, OpenOption... options) throws IOException {
        return Opening.forReading(path, options).input();
    }

    public static BufferedReader newBufferedReader(Path path) throws IOException {
        return newBufferedReader(path, Encoding.UTF_8);
    }

    public static BufferedReader newBufferedReader(Path path, Charset charset) throws IOException {
        return new BufferedReader(StrictText.reader(newInputStream(path), charset));
    }

    public static byte[] readAllBytes(Path path) throws IOException {
        try (InputStream in = newInputStream(path)) {
            return in.readAllBytes();
        }
    }

    public static String readString(Path path) throws IOException {
        return readString(path, Encoding.UTF_8);
    }

    public static String readString(Path path, Charset charset) throws IOException {
        return StrictText.decode(readAllBytes(path), charset);
    }

    public static List<String> readAllLines(Path path) throws IOException {
        return readAllLines(path, Encoding.UTF_8);
    }

    public static List<String> readAllLines(Path path, Charset charset) throws IOException {
        try (BufferedReader reader = newBufferedReader(path, charset)) {
            List<String> lines = new ArrayList<>();
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                lines.add(line);
            }
            return lines;
        }
    }

    public static Stream<String> lines(Path path) throws IOException {
        return lines(path, Encoding.UTF_8);
    }

    public static Stream<String> lines(Path path, Charset charset) throws IOException {
        BufferedReader reader = newBufferedReader(path, charset);
        return reader.lines().onClose(() -> {
            try {
                reader.close();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    // Writing

    public static OutputStream newOutputStream(Path path, OpenOption... options) throws IOException {
        return Opening.forWriting(path, options).output();
    }

    public static BufferedWriter newBufferedWriter(Path path, OpenOption... options) throws IOException {
        return newBufferedWriter(path, Encoding.UTF_8, options);
    }

    public static BufferedWriter newBufferedWriter(Path path, Charset charset, OpenOption... options)
            throws IOException {
        return new BufferedWriter(StrictText.writer(newOutputStream(path, options), charset));
    }

    public static Path write(Path path, byte[] bytes, OpenOption... options) throws IOException {
        Objects.requireNonNull(bytes);
        try (OutputStream out = newOutputStream(path, options)) {
            for (int at = 0; at < bytes.length; at += PIECE) {
                out.write(bytes, at, Math.min(PIECE, bytes.length - at));
            }
        }
        return path;
    }

    public static Path write(Path path, Iterable<? extends CharSequence> lines, OpenOption... options)
            throws IOException {
        return write(path, lines, Encoding.UTF_8, options);
    }

    public static Path write(Path path, Iterable<? extends CharSequence> lines, Charset charset, OpenOption... options)
            throws IOException {
        Objects.requireNonNull(lines);
        try (BufferedWriter writer = newBufferedWriter(path, charset, options)) {
            for (CharSequence line : lines) {
                writer.write(line + "\n");
            }
        }
        return path;
    }

    public static Path writeString(Path path, CharSequence text, OpenOption... options) throws IOException {
        return writeString(path, text, Encoding.UTF_8, options);
    }

    public static Path writeString(Path path, CharSequence text, Charset charset, OpenOption... options)
            throws IOException {
        return write(path, StrictText.encode(text.toString(), charset), options);
    }

    // Making and deleting

    public static Path createFile(Path path, FileAttribute<?>... attributes) throws IOException {
        return change(path, () -> Disk.createFile(name(path)));
    }

    public static Path createDirectory(Path path, FileAttribute<?>... attributes) throws IOException {
        return change(path, () -> Disk.createDirectory(name(path)));
    }

    public static Path createDirectories(Path path, FileAttribute<?>... attributes) throws IOException {
        try {
            return createUnlessThere(path);
        } catch (FileAlreadyExistsException taken) {
            throw taken;
        } catch (IOException failure) {
            if (failure instanceof NoSuchFileException) {
                createDirectories(path.toAbsolutePath().getParent());
            }
            return createUnlessThere(path.toAbsolutePath());
        }
    }

    private static Path createUnlessThere(Path folder) throws IOException {
        try {
            return createDirectory(folder);
        } catch (FileAlreadyExistsException taken) {
            if (isDirectory(folder)) {
                return folder;
            }
            throw taken;
        }
    }

    public static Path createTempFile(String prefix, String suffix, FileAttribute<?>... attributes)
            throws IOException {
        return createTempFile(Path.of(Disk.TEMPORARY_FOLDER), prefix, suffix);
    }

    public static Path createTempFile(Path folder, String prefix, String suffix, FileAttribute<?>... attributes)
            throws IOException {
        return createTemporary(folder, prefix, suffix == null ? ".tmp" : suffix, false);
    }

    public static Path createTempDirectory(String prefix, FileAttribute<?>... attributes) throws IOException {
        return createTempDirectory(Path.of(Disk.TEMPORARY_FOLDER), prefix);
    }

    public static Path createTempDirectory(Path folder, String prefix, FileAttribute<?>... attributes)
            throws IOException {
        return createTemporary(folder, prefix, "", true);
    }

    private static Path createTemporary(Path folder, String prefix, String suffix, boolean isFolder)
            throws IOException {
        if ((prefix + suffix).contains("/")) {
            throw new IllegalArgumentException("Invalid prefix or suffix");
        }
        String start = (folder.toString().isEmpty() || folder.toString().equals("/") ? folder : folder + "/")
                + (prefix == null ? "" : prefix);
        try {
            return Path.of(Disk.createTemporary(start, suffix, isFolder));
        } catch (Refusal refusal) {
            throw refusal.about(start + suffix);
        }
    }

    public static void delete(Path path) throws IOException {
        try {
            Disk.delete(name(path));
        } catch (Refusal refusal) {
            throw refusal.is(Refusal.NOT_EMPTY) ? new DirectoryNotEmptyException(path.toString()) : refusal.about(path);
        }
    }

    public static boolean deleteIfExists(Path path) throws IOException {
        try {
            delete(path);
            return true;
        } catch (NoSuchFileException missing) {
            return false;
        }
    }

    public static Path setLastModifiedTime(Path path, FileTime time) throws IOException {
        return change(path, () -> Disk.setModified(name(path), time.toMillis()));
    }

    private static Path change(Path path, Refusal.Action action) throws IOException {
        try {
            action.run();
            return path;
        } catch (Refusal refusal) {
            throw refusal.about(path);
        }
    }

    // Copying and moving

    public static Path copy(Path source, Path target, CopyOption... options) throws IOException {
        Transfers.copy(source, target, options);
        return target;
    }

    public static long copy(InputStream in, Path target, CopyOption... options) throws IOException {
        return Transfers.copy(Objects.requireNonNull(in), target, options);
    }

    public static long copy(Path source, OutputStream out) throws IOException {
        try (InputStream in = newInputStream(source)) {
            return in.transferTo(out);
        }
    }

    public static Path move(Path source, Path target, CopyOption... options) throws IOException {
        Transfers.move(source, target, options);
        return target;
    }

    // Directories

    public static DirectoryStream<Path> newDirectoryStream(Path folder) throws IOException {
        return new Listing(folder, entry -> true);
    }

    public static DirectoryStream<Path> newDirectoryStream(Path folder, String glob) throws IOException {
        PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + glob);
        return new Listing(folder, entry -> matcher.matches(entry.getFileName()));
    }

    public static DirectoryStream<Path> newDirectoryStream(Path folder, DirectoryStream.Filter<? super Path> filter)
            throws IOException {
        return new Listing(folder, Objects.requireNonNull(filter));
    }

    public static Stream<Path> list(Path folder) throws IOException {
        return Arrays.stream(Listing.namesIn(folder)).map(name -> folder.resolve(name));
    }

    public static Stream<Path> walk(Path start, FileVisitOption... options) throws IOException {
        return walk(start, Integer.MAX_VALUE);
    }

    public static Stream<Path> walk(Path start, int depth, FileVisitOption... options) throws IOException {
        return TreeWalk.stream(start, depth).map(place -> place.path);
    }

    public static Stream<Path> find(
            Path start, int depth, BiPredicate<Path, BasicFileAttributes> test, FileVisitOption... options)
            throws IOException {
        return TreeWalk.stream(start, depth).filter(it -> test.test(it.path, it.attributes)).map(it -> it.path);
    }

    public static Path walkFileTree(Path start, FileVisitor<? super Path> visitor) throws IOException {
        return walkFileTree(start, null, Integer.MAX_VALUE, visitor);
    }

    public static Path walkFileTree(
            Path start, Set<FileVisitOption> options, int depth, FileVisitor<? super Path> visitor)
            throws IOException {
        TreeWalk.visit(start, depth, visitor);
        return start;
    }
}
