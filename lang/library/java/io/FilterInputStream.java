package java.io;

/** The parent of streams that take their bytes from another. */
public class FilterInputStream extends InputStream {
    protected volatile InputStream in;

    protected FilterInputStream(InputStream in) {
        this.in = in;
    }

    @Override
    public int read() throws IOException {
        return in.read();
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
        return in.read(bytes, from, length);
    }

    @Override
    public int available() throws IOException {
        return in.available();
    }

    public long skip(long count) throws IOException { return in.skip(count); }
    public boolean markSupported() { return in.markSupported(); }
    public void mark(int limit) { in.mark(limit); }
    public void reset() throws IOException { in.reset(); }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
