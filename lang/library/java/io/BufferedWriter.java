package java.io;

/** Holds characters back until its buffer is full or flushed. */
public class BufferedWriter extends Writer {
    private final Writer out;
    private final int size;
    /** A buffer's worth is passed on once so many characters wait. */
    private final int threshold;
    private final StringBuilder waiting = new StringBuilder();
    private boolean closed;

    public BufferedWriter(Writer out) {
        this(out, 8192);
    }

    public BufferedWriter(Writer out, int size) {
        this(out, size, size);
    }

    BufferedWriter(Writer out, int size, int threshold) {
        super(out);
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
        this.out = out;
        this.size = size;
        this.threshold = threshold;
    }

    @Override
    public void write(char[] chars, int from, int length) throws IOException {
        write(new String(chars, from, length), 0, length);
    }

    @Override
    public void write(String text, int from, int length) throws IOException {
        synchronized (lock) {
            requireOpen();
            waiting.append(text.substring(from, from + length));
            if (waiting.length() >= threshold) {
                passOnFullBuffers();
            }
        }
    }

    public void newLine() throws IOException {
        write("\n");
    }

    @Override
    public void flush() throws IOException {
        synchronized (lock) {
            requireOpen();
            passOn();
            out.flush();
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (lock) {
            if (!closed) {
                closed = true;
                try (Writer closing = out) {
                    passOn();
                }
            }
        }
    }

    /** As in Java, a buffer may end in the middle of a line, which matters if others write to the same file. */
    private void passOnFullBuffers() throws IOException {
        String text = waiting.toString();
        waiting.setLength(0);
        int at = 0;
        for (; text.length() - at >= threshold; at += size) {
            out.write(text, at, size);
        }
        waiting.append(text.substring(at));
    }

    private void passOn() throws IOException {
        String text = waiting.toString();
        waiting.setLength(0);
        if (!text.isEmpty()) {
            out.write(text, 0, text.length());
        }
    }

    private void requireOpen() throws IOException {
        if (closed) {
            throw new IOException("Stream closed");
        }
    }
}
