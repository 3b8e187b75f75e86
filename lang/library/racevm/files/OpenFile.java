package racevm.files;

import racevm.Concurrent;

/** A file with a position in it, as behind a file descriptor. Its arrays are never the program's own. */
@Concurrent
public final class OpenFile {
    /** No system call gives this reason. Each kind of stream has its own exception for it. */
    static final String CLOSED = "Stream Closed";

    private final Node node;
    private final int modes;
    private long position;
    private boolean isClosed;

    OpenFile(Node node, int modes) {
        this.node = node;
        this.modes = modes;
    }

    /** Empty at the end of the file. */
    public byte[] read(int most) throws Refusal {
        byte[] part = contentFor(Disk.READ).read(position, most);
        position += part.length;
        return part;
    }

    public void write(byte[] part) throws Refusal {
        Content content = contentFor(Disk.WRITE);
        long start = (modes & Disk.APPEND) != 0 ? content.size() : position;
        content.write(start, part);
        position = start + part.length;
    }

    public long size() throws Refusal {
        requireOpen();
        return node.size();
    }

    public void resize(long size) throws Refusal {
        requireOpen();
        if (size < 0 || (modes & Disk.WRITE) == 0) {
            throw new Refusal(Refusal.INVALID);
        }
        contentFor(Disk.WRITE).resize(size);
        position = Math.min(position, size);
    }

    public long position() throws Refusal {
        requireOpen();
        return position;
    }

    public void seek(long target) throws Refusal {
        requireOpen();
        if (target < 0) {
            throw new Refusal(Refusal.INVALID);
        }
        position = target;
    }

    public void skip(long count) throws Refusal {
        seek(position + count);
    }

    public long remaining() throws Refusal {
        return Math.max(size() - position, 0);
    }

    public boolean isOpen() {
        return !isClosed;
    }

    public void close() {
        isClosed = true;
    }

    /** Not a step, since it never changes. */
    boolean isFolder() {
        return node instanceof Folder;
    }

    private Content contentFor(int mode) throws Refusal {
        requireOpen();
        if ((modes & mode) == 0) {
            throw new Refusal(Refusal.WRONG_MODE);
        }
        if (node instanceof Content content) {
            return content;
        }
        throw new Refusal(Refusal.IS_FOLDER);
    }

    private void requireOpen() throws Refusal {
        if (isClosed) {
            throw new Refusal(CLOSED);
        }
    }
}
