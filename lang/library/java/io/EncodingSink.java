package java.io;

import java.nio.charset.Charset;
import java.util.Objects;
import racevm.TextSink;

/** A PrintStream's way to a stream of the program. As in Java, that is written under the PrintStream's monitor. */
final class EncodingSink implements TextSink {
    private final PrintStream owner;
    private final OutputStream out;
    private final boolean autoFlush;
    private final Charset charset;

    EncodingSink(PrintStream owner, OutputStream out, boolean autoFlush, Charset charset) {
        this.owner = owner;
        this.out = Objects.requireNonNull(out, "Null output stream");
        this.autoFlush = autoFlush;
        this.charset = charset;
    }

    @Override
    public void print(char[] text) throws IOException {
        byte[] bytes = LibraryAccess.adopt(text).getBytes(charset);
        write(bytes, 0, bytes.length);
    }

    @Override
    public void write(int value) throws IOException {
        synchronized (owner) {
            out.write(value);
            if (autoFlush && value == '\n') {
                out.flush();
            }
        }
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        synchronized (owner) {
            out.write(bytes, from, length);
            if (autoFlush) {
                out.flush();
            }
        }
    }

    @Override
    public void flush() throws IOException {
        synchronized (owner) {
            out.flush();
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (owner) {
            out.close();
        }
    }
}
