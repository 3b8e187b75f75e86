package java.io;

/** The writing end of a pipe of characters between two threads. */
public class PipedWriter extends Writer {
    private Pipe pipe;

    public PipedWriter() {}

    public PipedWriter(PipedReader sink) throws IOException {
        connect(sink);
    }

    public void connect(PipedReader sink) throws IOException {
        pipe = sink.pipe.connect(pipe);
    }

    @Override
    public void write(char[] chars, int from, int length) throws IOException {
        Pipe.connected(pipe).put(chars, from, length);
    }

    /** Nothing is held back. */
    @Override
    public void flush() throws IOException {}

    @Override
    public void close() throws IOException {
        if (pipe != null) {
            pipe.closeWriter();
        }
    }
}
