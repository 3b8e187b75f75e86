package racevm.files;

import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import racevm.Untracked;
import racevm.Vm;

/** What was true of a file or folder at one moment. */
@Untracked
public final class Status implements BasicFileAttributes {
    private final long modified;
    private final long size;
    private final Node node;

    Status(Node node) {
        this.node = node;
        modified = node.modified;
        size = node.size();
    }

    public long size() { return size; }
    public boolean isDirectory() { return node instanceof Folder; }
    public boolean isRegularFile() { return !isDirectory(); }
    public boolean isSymbolicLink() { return false; }
    public boolean isOther() { return false; }
    public FileTime creationTime() { return shown(node.created); }
    public FileTime lastModifiedTime() { return shown(modified); }
    public FileTime lastAccessTime() { return lastModifiedTime(); }
    public Object fileKey() { return node; }

    /** The time came from the clock, so showing it counts as reading that, which a verdict points out. */
    private static FileTime shown(long millis) {
        Vm.currentTimeMillis();
        return FileTime.fromMillis(millis);
    }
}
