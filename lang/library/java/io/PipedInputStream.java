package java.io;

import java.util.Objects;

/** The reading end of a pipe of bytes between two threads. */
public class PipedInputStream extends InputStream {
    final Pipe pipe;

    public PipedInputStream() {
        this(Pipe.DEFAULT_SIZE);
    }

    public PipedInputStream(int size) {
        pipe = new Pipe(size);
    }

    public PipedInputStream(PipedOutputStream source) throws IOException {
        this(source, Pipe.DEFAULT_SIZE);
    }

    public PipedInputStream(PipedOutputStream source, int size) throws IOException {
        this(size);
        connect(source);
    }

    public void connect(PipedOutputStream source) throws IOException {
        source.connect(this);
    }

    @Override
    public int read() throws IOException {
        char[] one = new char[1];
        return pipe.take(one, 0, 1) < 0 ? -1 : one[0];
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
        Objects.checkFromIndexSize(from, length, bytes.length);
        char[] values = new char[length];
        int count = pipe.take(values, 0, length);
        for (int i = 0; i < count; i++) {
            bytes[from + i] = (byte) values[i];
        }
        return count;
    }

    @Override
    public int available() throws IOException {
        return pipe.available();
    }

    @Override
    public void close() throws IOException {
        pipe.closeReader();
    }
}
