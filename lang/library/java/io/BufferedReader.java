package java.io;

import java.util.stream.Stream;
import racevm.Concat;
import racevm.Feed;

/** Reads lines. */
public class BufferedReader extends Reader {
    private static final int CHUNK = 1024;

    private final Reader in;
    private final ReadAhead ahead = new ReadAhead("");
    /** The last line ended in a carriage return, and a line feed after that belongs to it. */
    private boolean afterReturn;
    private boolean afterReturnAtMark;

    public BufferedReader(Reader in) {
        super(in);
        this.in = in;
    }

    public BufferedReader(Reader in, int size) {
        this(in);
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
    }

    public String readLine() throws IOException {
        synchronized (lock) {
            Concat line = null;
            while (hasMore()) {
                line = (line == null ? new Concat() : line).add(ahead.takeRestOfLine());
                if (!ahead.isEmpty()) {
                    afterReturn = ahead.take() == '\r';
                    break;
                }
            }
            return line == null ? null : line.finish();
        }
    }

    @Override
    public int read() throws IOException {
        synchronized (lock) {
            return hasMore() ? ahead.take() : -1;
        }
    }

    @Override
    public int read(char[] chars, int from, int length) throws IOException {
        synchronized (lock) {
            int total = length > 0 && !hasMore() ? -1 : ahead.take(chars, from, length);
            while (total > 0 && total < length && in.ready() && hasMore()) {
                total += ahead.take(chars, from + total, length - total);
            }
            return total;
        }
    }

    private boolean hasMore() throws IOException {
        if (ahead.isEmpty()) {
            char[] chunk = new char[CHUNK];
            ahead.refill(new String(chunk, 0, Math.max(in.read(chunk, 0, CHUNK), 0)));
        }
        if (afterReturn && !ahead.isEmpty()) {
            afterReturn = false;
            ahead.skipIfNext("\n");
            return hasMore();
        }
        return !ahead.isEmpty();
    }

    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public void mark(int limit) throws IOException {
        synchronized (lock) {
            ahead.mark(limit);
            afterReturnAtMark = afterReturn;
        }
    }

    @Override
    public void reset() throws IOException {
        synchronized (lock) {
            ahead.reset();
            afterReturn = afterReturnAtMark;
        }
    }

    @Override
    public boolean ready() throws IOException {
        synchronized (lock) {
            return (!ahead.isEmpty() || in.ready()) && (!afterReturn || hasMore());
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (lock) {
            ahead.close();
            in.close();
        }
    }

    public Stream<String> lines() {
        return new Stream<String>(Feed.untilNull(() -> {
            try {
                return readLine();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }));
    }
}
