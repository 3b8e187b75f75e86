package java.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import racevm.files.Disk;
import racevm.files.PathText;
import racevm.files.Refusal;

/** The name of a file or directory. Most of its operations answer false, null or zero where they fail. */
public class File implements Serializable, Comparable<File> {
    public static final char separatorChar = '/';
    public static final char pathSeparatorChar = ':';
    public static final String separator = "/";
    public static final String pathSeparator = ":";

    private final String path;

    public File(String path) {
        this.path = PathText.tidy(Objects.requireNonNull(path));
    }

    public File(String parent, String child) {
        this(parent == null ? child : parent + "/" + Objects.requireNonNull(child));
    }

    public File(File parent, String child) {
        this(parent == null ? null : parent.path, child);
    }

    // The name

    public String getPath() { return path; }
    public String getName() { return path.substring(path.lastIndexOf('/') + 1); }
    public String getParent() { return PathText.parent(path); }
    public File getParentFile() { return getParent() == null ? null : new File(getParent()); }
    public boolean isAbsolute() { return path.startsWith("/"); }
    public boolean isHidden() { return getName().startsWith("."); }
    public String getAbsolutePath() { return PathText.absolute(path); }
    public File getAbsoluteFile() { return new File(getAbsolutePath()); }
    public String getCanonicalPath() throws IOException { return canonical(); }
    public File getCanonicalFile() throws IOException { return new File(getCanonicalPath()); }
    public Path toPath() { return Path.of(path); }
    public int compareTo(File other) { return path.compareTo(other.path); }
    public boolean equals(Object other) { return other instanceof File file && path.equals(file.path); }
    public int hashCode() { return path.hashCode() ^ 1234321; }
    public String toString() { return getPath(); }

    private String canonical() {
        return PathText.normalize(PathText.absolute(path));
    }

    // Looking

    public boolean exists() { return Disk.exists(path); }
    public boolean isFile() { return Disk.isFile(path); }
    public boolean isDirectory() { return Disk.isDirectory(path); }
    public boolean canRead() { return Disk.allows(path, Disk.READ); }
    public boolean canWrite() { return Disk.allows(path, Disk.WRITE); }
    public boolean canExecute() { return Disk.allows(path, Disk.EXECUTE); }

    public long length() {
        try {
            return Disk.status(path).size();
        } catch (Refusal refusal) {
            return 0;
        }
    }

    public long lastModified() {
        try {
            return Disk.status(path).lastModifiedTime().toMillis();
        } catch (Refusal refusal) {
            return 0;
        }
    }

    public String[] list() {
        try {
            return Disk.list(path);
        } catch (Refusal refusal) {
            return null;
        }
    }

    public String[] list(FilenameFilter filter) {
        File[] files = listFiles(filter);
        String[] names = files == null ? null : new String[files.length];
        for (int i = 0; files != null && i < files.length; i++) {
            names[i] = files[i].getName();
        }
        return names;
    }

    public File[] listFiles() {
        return listFiles((FileFilter) null);
    }

    public File[] listFiles(FilenameFilter filter) {
        return listFiles((File file) -> filter == null || filter.accept(this, file.getName()));
    }

    public File[] listFiles(FileFilter filter) {
        String[] names = list();
        if (names == null) {
            return null;
        }
        List<File> files = new ArrayList<>();
        for (String name : names) {
            File file = new File(this, name);
            if (filter == null || filter.accept(file)) {
                files.add(file);
            }
        }
        return files.toArray(new File[0]);
    }

    public static File[] listRoots() {
        return new File[] {new File("/")};
    }

    // Changing

    public boolean createNewFile() throws IOException {
        try {
            Disk.createFile(path);
            return true;
        } catch (Refusal refusal) {
            if (refusal.is(Refusal.EXISTS)) {
                return false;
            }
            throw refusal.plain();
        }
    }

    public static File createTempFile(String prefix, String suffix) throws IOException {
        return createTempFile(prefix, suffix, null);
    }

    public static File createTempFile(String prefix, String suffix, File folder) throws IOException {
        if (prefix.length() < 3) {
            throw new IllegalArgumentException("Prefix string \"" + prefix + "\" too short: length must be at least 3");
        }
        if (suffix != null && suffix.contains("/")) {
            throw new IOException("Unable to create temporary file, " + prefix + suffix);
        }
        File start = new File(folder == null ? new File(Disk.TEMPORARY_FOLDER) : folder, new File(prefix).getName());
        try {
            return new File(Disk.createTemporary(start.path, suffix == null ? ".tmp" : suffix, false));
        } catch (Refusal refusal) {
            throw refusal.plain();
        }
    }

    public boolean mkdir() {
        return succeeds(() -> Disk.createDirectory(path));
    }

    public boolean mkdirs() {
        if (exists()) {
            return false;
        }
        File whole = new File(canonical());
        File parent = whole.getParentFile();
        return mkdir() || (parent != null && (parent.mkdirs() || parent.exists()) && whole.mkdir());
    }

    public boolean delete() {
        return succeeds(() -> Disk.delete(path));
    }

    /** The whole disk goes when the program ends. */
    public void deleteOnExit() {}

    public boolean renameTo(File target) {
        return succeeds(() -> Disk.rename(path, target.path));
    }

    public boolean setLastModified(long millis) {
        if (millis < 0) {
            throw new IllegalArgumentException("Negative time");
        }
        return succeeds(() -> Disk.setModified(path, millis));
    }

    // There is one user, who owns everything.

    public boolean setReadOnly() { return setWritable(false); }
    public boolean setReadable(boolean on) { return succeeds(() -> Disk.setAllowed(path, Disk.READ, on)); }
    public boolean setWritable(boolean on) { return succeeds(() -> Disk.setAllowed(path, Disk.WRITE, on)); }
    public boolean setExecutable(boolean on) { return succeeds(() -> Disk.setAllowed(path, Disk.EXECUTE, on)); }
    public boolean setReadable(boolean on, boolean ownerOnly) { return setReadable(on); }
    public boolean setWritable(boolean on, boolean ownerOnly) { return setWritable(on); }
    public boolean setExecutable(boolean on, boolean ownerOnly) { return setExecutable(on); }

    private static boolean succeeds(Refusal.Action change) {
        try {
            change.run();
            return true;
        } catch (Refusal refusal) {
            return false;
        }
    }
}
