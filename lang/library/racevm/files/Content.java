package racevm.files;

import racevm.Untracked;
import racevm.Vm;

/** A regular file. */
@Untracked
final class Content extends Node {
    private static final int MOST_BYTES = 128 << 20;

    /** It has room to grow. All past {@code size} is zero. */
    private byte[] bytes = new byte[0];
    private long size;

    Content(String name, long size, long time) {
        super(name, Disk.READ | Disk.WRITE, time);
        this.size = size;
    }

    @Override
    long size() {
        return size;
    }

    /** Gives fewer bytes at the end of the file, and none past it. */
    byte[] read(long position, int most) throws Refusal {
        requireAllowed(size);
        byte[] part = new byte[(int) Math.max(Math.min(most, size - position), 0)];
        int start = (int) Math.min(position, size);
        if (!isGiven) {
            Vm.arraycopy(bytes, start, part, 0, part.length);
        } else if (!Vm.readGivenFile(path, start, part)) {
            throw new Refusal(Refusal.DENIED);
        }
        return part;
    }

    void write(long position, byte[] part) throws Refusal {
        fetchAll();
        if (position > size - part.length) {
            growOrCut(Math.min(position, MOST_BYTES) + part.length);
        }
        Vm.arraycopy(part, 0, bytes, (int) position, part.length);
        noteWrite((int) position, part.length);
    }

    void resize(long wanted) throws Refusal {
        growOrCut(wanted);
        noteWrite(0, 0);
    }

    private void growOrCut(long wanted) throws Refusal {
        requireAllowed(wanted);
        if (isGiven) {
            // What is cut off need not be fetched.
            size = Math.min(size, wanted);
            fetchAll();
        }
        if (wanted < size || wanted > bytes.length) {
            // Doubling keeps a long series of appends linear.
            long room = wanted < size ? wanted : Math.min(Math.max(wanted, 2 * size), MOST_BYTES);
            byte[] resized = new byte[(int) room];
            Vm.arraycopy(bytes, 0, resized, 0, (int) Math.min(size, wanted));
            bytes = resized;
        }
        size = wanted;
    }

    @Override
    void fetchAll() throws Refusal {
        if (isGiven) {
            bytes = size == 0 ? bytes : read(0, MOST_BYTES);
            isGiven = false;
            announce();
        }
    }

    @Override
    void announce() {
        if (parent != null) {
            Vm.fileMade(path, false);
            Vm.fileWritten(path, (int) size, bytes, 0, (int) size);
        }
    }

    private void noteWrite(int from, int length) {
        noteChange();
        if (parent != null) {
            Vm.fileWritten(path, (int) size, bytes, from, length);
        }
    }

    /** An IOException would look like the program's fault, and a PrintWriter would swallow it. */
    private static void requireAllowed(long size) {
        if (size > MOST_BYTES) {
            Vm.unsupported("a file of more than 128 MiB");
        }
    }
}
