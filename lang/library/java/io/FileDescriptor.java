package java.io;

import racevm.files.Handle;

/** An open file, or one of the three standard streams. */
public final class FileDescriptor {
    public static final FileDescriptor in = new FileDescriptor(null, 0);
    public static final FileDescriptor out = new FileDescriptor(null, 1);
    public static final FileDescriptor err = new FileDescriptor(null, 2);

    /** Null for a standard stream, which has a number instead. */
    final Handle handle;
    final int number;

    FileDescriptor(Handle handle) {
        this(handle, -1);
    }

    private FileDescriptor(Handle handle, int number) {
        this.handle = handle;
        this.number = number;
    }

    public boolean valid() {
        return handle == null || handle.isOpen();
    }

    /** Every write has reached the disk already. */
    public void sync() throws SyncFailedException {
        if (!valid()) {
            throw new SyncFailedException("sync failed");
        }
    }
}
