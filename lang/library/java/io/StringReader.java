package java.io;

/** Reads a string. */
public class StringReader extends Reader {
    private final ReadAhead rest;

    public StringReader(String text) {
        rest = new ReadAhead(text);
        rest.markStart();
    }

    @Override
    public int read(char[] chars, int from, int length) throws IOException {
        synchronized (lock) {
            return rest.take(chars, from, length);
        }
    }

    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public void mark(int limit) throws IOException {
        synchronized (lock) {
            rest.mark(limit);
        }
    }

    @Override
    public void reset() throws IOException {
        synchronized (lock) {
            rest.reset();
        }
    }

    @Override
    public boolean ready() throws IOException {
        return read(new char[0]) == 0;
    }

    @Override
    public void close() {
        synchronized (lock) {
            rest.close();
        }
    }
}
