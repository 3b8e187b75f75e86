package java.io;

import java.util.Objects;

/** The bounded buffer between the two ends of a piped stream, for bytes and characters alike. */
final class Pipe {
    static final int DEFAULT_SIZE = 1024;

    /** A waiting end looks this often whether the other end's thread has died. */
    private static final long PATIENCE_MILLIS = 1000;

    private final char[] slots;
    private int head;
    private int count;
    private boolean connected;
    private boolean readerClosed;
    private boolean writerClosed;
    private Thread lastReader;
    private Thread lastWriter;

    Pipe(int size) {
        if (size <= 0) {
            throw new IllegalArgumentException("Pipe size <= 0");
        }
        slots = new char[size];
    }

    /** Gives a writing end this pipe in place of {@code earlier}, which it must not have had. */
    synchronized Pipe connect(Pipe earlier) throws IOException {
        require(earlier == null && !connected, "Already connected");
        connected = true;
        return this;
    }

    static Pipe connected(Pipe pipe) throws IOException {
        require(pipe != null, "Pipe not connected");
        return pipe;
    }

    synchronized void put(char[] values, int from, int length) throws IOException {
        Objects.checkFromIndexSize(from, length, values.length);
        require(!readerClosed && !writerClosed, "Pipe closed");
        require(!isDead(lastReader), "Read end dead");
        lastWriter = Thread.currentThread();
        for (int i = from; i < from + length; i++) {
            while (count == slots.length) {
                require(!readerClosed && !isDead(lastReader), "Pipe broken");
                notifyAll();
                pause();
            }
            slots[(head + count++) % slots.length] = values[i];
        }
        notifyAll();
    }

    /** Waits for the first value only, and gives -1 after the last. */
    synchronized int take(char[] values, int from, int length) throws IOException {
        Objects.checkFromIndexSize(from, length, values.length);
        require(connected, "Pipe not connected");
        require(!readerClosed, "Pipe closed");
        require(count > 0 || writerClosed || !isDead(lastWriter), "Write end dead");
        lastReader = Thread.currentThread();
        while (count == 0 && length > 0) {
            if (writerClosed) {
                return -1;
            }
            require(!isDead(lastWriter), "Pipe broken");
            pause();
        }
        int taken = Math.min(length, count);
        for (int i = 0; i < taken; i++) {
            values[from + i] = slots[(head + i) % slots.length];
        }
        head = (head + taken) % slots.length;
        count -= taken;
        notifyAll();
        return taken;
    }

    synchronized int available() {
        return count;
    }

    synchronized void closeReader() {
        readerClosed = true;
        notifyAll();
    }

    synchronized void closeWriter() {
        writerClosed = true;
        notifyAll();
    }

    private void pause() throws IOException {
        try {
            wait(PATIENCE_MILLIS);
        } catch (InterruptedException interrupt) {
            throw new InterruptedIOException();
        }
    }

    private static boolean isDead(Thread thread) {
        return thread != null && !thread.isAlive();
    }

    private static void require(boolean condition, String complaint) throws IOException {
        if (!condition) {
            throw new IOException(complaint);
        }
    }
}
