package racevm.files;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.ClosedChannelException;
import java.nio.file.Path;
import java.util.Arrays;
import racevm.Mark;
import racevm.Tracked;

/**
 * An open file as the streams use it: with Java's exceptions, and with the program's arrays copied in
 * sight of the detector. Its fields are final, so sharing it is no race.
 */
@Mark.UsesCallersArrays
public final class Handle {
    private final OpenFile file;
    /** Whether java.nio.file opened it, whose streams differ from those of java.io in details. */
    private final boolean isChannel;

    private Handle(OpenFile file, boolean isChannel) {
        this.file = file;
        this.isChannel = isChannel;
    }

    public static Handle open(String path, int modes) throws FileNotFoundException {
        if (path.indexOf('\0') >= 0) {
            throw new FileNotFoundException("Invalid file path");
        }
        try {
            OpenFile file = Disk.open(path, modes);
            if (file.isFolder()) {
                throw new Refusal(Refusal.IS_FOLDER);
            }
            return new Handle(file, false);
        } catch (Refusal refusal) {
            throw refusal.notFound(path);
        }
    }

    public static Handle open(Path path, int modes) throws IOException {
        try {
            return new Handle(Disk.open(UnixPath.onDisk(path), modes), true);
        } catch (Refusal refusal) {
            throw refusal.about(path);
        }
    }

    public int read() throws IOException {
        byte[] one = read(1);
        return one.length == 0 ? -1 : one[0] & 0xff;
    }

    public int read(byte[] bytes, int from, int length) throws IOException {
        checkRange(bytes, from, length);
        if (length == 0) {
            return 0;
        }
        byte[] part = read(length);
        Tracked.copy(part, 0, bytes, from, part.length);
        return part.length == 0 ? -1 : part.length;
    }

    private byte[] read(int most) throws IOException {
        try {
            return file.read(most);
        } catch (Refusal refusal) {
            throw failure(refusal);
        }
    }

    public void write(int value) throws IOException {
        run(() -> file.write(new byte[] {(byte) value}));
    }

    public void write(byte[] bytes, int from, int length) throws IOException {
        checkRange(bytes, from, length);
        if (length > 0) {
            run(() -> file.write(Tracked.copyOf(bytes, from, length)));
        }
    }

    public long size() throws IOException { return ask(() -> file.size()); }
    public long position() throws IOException { return ask(() -> file.position()); }
    public long remaining() throws IOException { return ask(() -> file.remaining()); }
    public void resize(long size) throws IOException { run(() -> file.resize(size)); }
    public void seek(long position) throws IOException { run(() -> file.seek(position)); }
    public boolean isOpen() { return file.isOpen(); }
    public void close() { file.close(); }

    public InputStream input() {
        return new InputStream() {
            public int read() throws IOException { return Handle.this.read(); }
            public int read(byte[] to, int at, int most) throws IOException { return Handle.this.read(to, at, most); }
            public int available() throws IOException { return (int) Math.min(remaining(), Integer.MAX_VALUE); }
            public void close() { file.close(); }

            /** Asks for all at once, so that another thread cannot write between the pieces. */
            public byte[] readAllBytes() throws IOException {
                byte[] all = Handle.this.read(Integer.MAX_VALUE);
                byte[] added = super.readAllBytes();
                if (added.length == 0) {
                    return all;
                }
                byte[] both = Arrays.copyOf(all, all.length + added.length);
                System.arraycopy(added, 0, both, all.length, added.length);
                return both;
            }

            public long skip(long count) throws IOException {
                long skipped = isChannel ? Math.max(Math.min(count, remaining()), -position()) : count;
                run(() -> file.skip(skipped));
                return skipped;
            }
        };
    }

    public OutputStream output() {
        return new OutputStream() {
            public void write(int value) throws IOException { Handle.this.write(value); }
            public void write(byte[] from, int at, int count) throws IOException { Handle.this.write(from, at, count); }
            public void close() { file.close(); }
        };
    }

    private static void checkRange(byte[] bytes, int from, int length) {
        if (from < 0 || length < 0 || length > bytes.length - from) {
            throw new IndexOutOfBoundsException();
        }
    }

    private interface Question {
        long ask() throws Refusal;
    }

    private long ask(Question question) throws IOException {
        try {
            return question.ask();
        } catch (Refusal refusal) {
            throw failure(refusal);
        }
    }

    private void run(Refusal.Action action) throws IOException {
        try {
            action.run();
        } catch (Refusal refusal) {
            throw failure(refusal);
        }
    }

    private IOException failure(Refusal refusal) {
        return isChannel && refusal.is(OpenFile.CLOSED) ? new ClosedChannelException() : refusal.plain();
    }
}
