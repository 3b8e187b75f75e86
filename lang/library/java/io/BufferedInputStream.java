package java.io;

/** Reads another stream under its own monitor. No source here is slow enough to need a buffer. */
public class BufferedInputStream extends FilterInputStream {
    public BufferedInputStream(InputStream in) {
        super(in);
    }

    public BufferedInputStream(InputStream in, int size) {
        super(in);
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
    }

    @Override
    public synchronized int read() throws IOException {
        return in.read();
    }

    @Override
    public synchronized int read(byte[] bytes, int from, int length) throws IOException {
        return in.read(bytes, from, length);
    }
}
