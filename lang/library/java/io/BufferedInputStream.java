package java.io;

import java.util.Objects;
import racevm.ConsoleInput;

/** Reads ahead in another stream, under its own monitor. */
public class BufferedInputStream extends FilterInputStream {
    private static final int NO_MARK = -1;

    private byte[] buffer;
    private int position;
    private int end;
    private int mark = NO_MARK;
    private int markLimit;
    private volatile boolean closed;

    public BufferedInputStream(InputStream in) {
        this(in, 8192);
    }

    public BufferedInputStream(InputStream in, int size) {
        super(in);
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
        buffer = new byte[size];
    }

    @Override
    public synchronized int read() throws IOException {
        return hasMore() ? buffer[position++] & 0xff : -1;
    }

    /** Goes on for as long as the other stream has bytes ready. */
    @Override
    public synchronized int read(byte[] bytes, int from, int length) throws IOException {
        requireOpen();
        Objects.checkFromIndexSize(from, length, bytes.length);
        int total = 0;
        while (total < length && (total == 0 || hasReady()) && hasMore()) {
            int count = Math.min(length - total, end - position);
            System.arraycopy(buffer, position, bytes, from + total, count);
            position += count;
            total += count;
        }
        return total == 0 && length > 0 ? -1 : total;
    }

    @Override
    public synchronized long skip(long count) throws IOException {
        requireOpen();
        if (count > 0 && position == end && mark == NO_MARK) {
            return in.skip(count);
        }
        int skipped = count > 0 && hasMore() ? (int) Math.min(count, end - position) : 0;
        position += skipped;
        return skipped;
    }

    @Override
    public synchronized int available() throws IOException {
        requireOpen();
        return (int) Math.min((long) end - position + in.available(), Integer.MAX_VALUE);
    }

    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public synchronized void mark(int limit) {
        mark = position;
        markLimit = limit;
    }

    @Override
    public synchronized void reset() throws IOException {
        requireOpen();
        if (mark == NO_MARK) {
            throw new IOException("Resetting to invalid mark");
        }
        position = mark;
    }

    /** Takes no monitor, since a reader may be blocked with it. */
    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            in.close();
        }
    }

    /** The console is not asked, since it would wait for the next line. */
    private boolean hasReady() throws IOException {
        return !(in instanceof ConsoleInput) && in.available() > 0;
    }

    private boolean hasMore() throws IOException {
        requireOpen();
        if (position == end) {
            dropWhatIsRead();
            end += Math.max(in.read(buffer, end, buffer.length - end), 0);
        }
        return position < end;
    }

    /** Keeps what follows the mark, for as long as the mark was asked to hold. */
    private void dropWhatIsRead() {
        if (mark != NO_MARK && end - mark >= Math.max(markLimit, buffer.length)) {
            mark = NO_MARK;
        }
        int kept = mark == NO_MARK ? 0 : end - mark;
        byte[] target = kept == buffer.length ? new byte[Math.min(2 * kept, markLimit)] : buffer;
        System.arraycopy(buffer, end - kept, target, 0, kept);
        buffer = target;
        position = end = kept;
        mark = mark == NO_MARK ? NO_MARK : 0;
    }

    private void requireOpen() throws IOException {
        if (closed) {
            throw new IOException("Stream closed");
        }
    }
}
