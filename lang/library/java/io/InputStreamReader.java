package java.io;

import java.nio.charset.Charset;
import racevm.ConsoleInput;
import racevm.Encoding;

/** Decodes a stream's bytes. */
public class InputStreamReader extends Reader {
    private static final int CHUNK = 8192;
    /** The console gives a line at a time, so a whole chunk for each would be a waste. */
    private static final int CONSOLE_CHUNK = 1024;
    private static final int LONGEST_TAIL = 3;

    private final InputStream in;
    private final Encoding encoding;
    private final ReadAhead decoded = new ReadAhead("");

    public InputStreamReader(InputStream in) {
        this(in, Charset.defaultCharset());
    }

    public InputStreamReader(InputStream in, String charsetName) throws UnsupportedEncodingException {
        this(in, Encoding.named(charsetName));
    }

    public InputStreamReader(InputStream in, Charset charset) {
        super(in);
        this.in = in;
        encoding = Encoding.of(charset);
    }

    @Override
    public int read(char[] chars, int from, int length) throws IOException {
        synchronized (lock) {
            if (decoded.isEmpty() && length > 0) {
                decoded.refill(decodeChunk());
            }
            return decoded.take(chars, from, length);
        }
    }

    /** Reads on to the end of a character that the chunk has cut. */
    private String decodeChunk() throws IOException {
        int most = in instanceof ConsoleInput ? CONSOLE_CHUNK : CHUNK;
        byte[] bytes = new byte[most + LONGEST_TAIL];
        int count = Math.max(in.read(bytes, 0, most), 0);
        int end = count;
        for (int i = Math.max(count - LONGEST_TAIL, 0); i < count; i++) {
            end = Math.max(end, i + 1 + encoding.tailLength(bytes[i] & 0xff));
        }
        while (count < end && in.read(bytes, count, 1) > 0) {
            count++;
        }
        return decodeBytes(bytes, count);
    }

    /** Not in Java. It lets the library refuse bytes that make no character. */
    protected String decodeBytes(byte[] bytes, int count) throws IOException {
        return new String(bytes, 0, count, encoding);
    }

    @Override
    public boolean ready() throws IOException {
        synchronized (lock) {
            return !decoded.isEmpty() || in.available() > 0;
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (lock) {
            decoded.close();
            in.close();
        }
    }
}
