package java.io;

/** Collects what is written in a StringBuffer. */
public class StringWriter extends Writer {
    private final StringBuffer buffer;

    public StringWriter() {
        this(16);
    }

    public StringWriter(int capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Negative buffer size");
        }
        buffer = new StringBuffer(capacity);
        lock = buffer;
    }

    @Override
    public void write(int c) {
        buffer.append((char) c);
    }

    @Override
    public void write(char[] chars, int from, int length) {
        buffer.append(chars, from, length);
    }

    @Override
    public void write(String text) {
        buffer.append(text);
    }

    @Override
    public void write(String text, int from, int length) {
        buffer.append(text, from, from + length);
    }

    @Override
    public StringWriter append(CharSequence text) {
        buffer.append(text);
        return this;
    }

    @Override
    public StringWriter append(CharSequence text, int start, int end) {
        buffer.append(text, start, end);
        return this;
    }

    @Override
    public StringWriter append(char c) {
        buffer.append(c);
        return this;
    }

    public StringBuffer getBuffer() {
        return buffer;
    }

    @Override
    public void flush() {}

    @Override
    public void close() throws IOException {}

    @Override
    public String toString() {
        return buffer.toString();
    }
}
