package racevm.files;

import racevm.Untracked;
import racevm.Vm;

/** A regular file. */
@Untracked
final class Content extends Node {
    static final int MOST_BYTES = 128 << 20;

    /** It has room to grow. All past {@code size} is zero. */
    private byte[] bytes = new byte[0];
    private int size;

    Content(String name, long time) {
        super(name, Disk.READ | Disk.WRITE, time);
    }

    @Override
    long size() {
        return size;
    }

    /** Gives fewer bytes at the end of the file, and none past it. */
    byte[] read(long position, int most) throws Refusal {
        byte[] part = new byte[(int) Math.max(Math.min(most, size - position), 0)];
        if (part.length > 0) {
            Vm.arraycopy(bytes, (int) position, part, 0, part.length);
        }
        return part;
    }

    void write(long position, byte[] part) throws Refusal {
        if (position > size - part.length) {
            resize(Math.min(position, MOST_BYTES) + part.length);
        }
        Vm.arraycopy(part, 0, bytes, (int) position, part.length);
        noteChange();
    }

    void resize(long wanted) throws Refusal {
        if (wanted > MOST_BYTES) {
            throw new Refusal(Refusal.TOO_LARGE);
        }
        if (wanted < size || wanted > bytes.length) {
            // Doubling keeps a long series of appends linear.
            long room = wanted < size ? wanted : Math.min(Math.max(wanted, 2L * size), MOST_BYTES);
            byte[] resized = new byte[(int) room];
            Vm.arraycopy(bytes, 0, resized, 0, (int) Math.min(size, wanted));
            bytes = resized;
        }
        size = (int) wanted;
        noteChange();
    }
}
