package java.io;

/** The reading end of a pipe of characters between two threads. */
public class PipedReader extends Reader {
    final Pipe pipe;

    public PipedReader() {
        this(Pipe.DEFAULT_SIZE);
    }

    public PipedReader(int size) {
        pipe = new Pipe(size);
    }

    public PipedReader(PipedWriter source) throws IOException {
        this(source, Pipe.DEFAULT_SIZE);
    }

    public PipedReader(PipedWriter source, int size) throws IOException {
        this(size);
        connect(source);
    }

    public void connect(PipedWriter source) throws IOException {
        source.connect(this);
    }

    @Override
    public int read(char[] chars, int from, int length) throws IOException {
        return pipe.take(chars, from, length);
    }

    @Override
    public boolean ready() throws IOException {
        return pipe.available() > 0;
    }

    @Override
    public void close() throws IOException {
        pipe.closeReader();
    }
}
