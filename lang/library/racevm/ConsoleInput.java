package racevm;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** Standard input. */
@Untracked
public final class ConsoleInput extends InputStream {
    private static final int NOTHING = -2;

    /** The byte that {@link #available} has looked at. */
    private int peeked = NOTHING;
    private boolean closed;

    @Override
    public int read() throws IOException {
        if (closed) {
            throw new IOException("Stream closed");
        }
        int value = peeked;
        peeked = NOTHING;
        return value == NOTHING ? Vm.readByte() : value;
    }

    /** Stops after a line, as a terminal does, so that a program can answer it. */
    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
        Objects.checkFromIndexSize(from, length, bytes.length);
        byte[] line = new byte[length];
        int count = 0;
        while (count < length && (count == 0 || line[count - 1] != '\n')) {
            int value = read();
            if (value < 0) {
                break;
            }
            line[count++] = (byte) value;
        }
        Tracked.copy(line, 0, bytes, from, count);
        return count == 0 && length > 0 ? -1 : count;
    }

    /** Waits for a byte, since an answer that depended on the typist's speed could not be replayed. */
    @Override
    public int available() throws IOException {
        peeked = read();
        return peeked < 0 ? 0 : 1;
    }

    @Override
    public void close() {
        closed = true;
    }
}
