package java.io;

import java.util.Objects;

/** The writing end of a pipe of bytes between two threads. */
public class PipedOutputStream extends OutputStream {
    private Pipe pipe;

    public PipedOutputStream() {}

    public PipedOutputStream(PipedInputStream sink) throws IOException {
        connect(sink);
    }

    public void connect(PipedInputStream sink) throws IOException {
        pipe = sink.pipe.connect(pipe);
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        Objects.checkFromIndexSize(from, length, bytes.length);
        char[] values = new char[length];
        for (int i = 0; i < length; i++) {
            values[i] = (char) (bytes[from + i] & 0xff);
        }
        Pipe.connected(pipe).put(values, 0, length);
    }

    @Override
    public void close() throws IOException {
        if (pipe != null) {
            pipe.closeWriter();
        }
    }
}
