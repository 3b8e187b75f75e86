package java.io;

import java.nio.charset.Charset;
import racevm.ConsoleOutput;
import racevm.Encoding;

/** Encodes characters for a stream. As in Java, they wait in a buffer until it is full or flushed. */
public class OutputStreamWriter extends Writer {
    private static final int BUFFER_SIZE = 8192;

    private final BufferedWriter buffered;
    private final Charset charset;

    public OutputStreamWriter(OutputStream out) {
        this(out, Charset.defaultCharset());
    }

    public OutputStreamWriter(OutputStream out, String charsetName) throws UnsupportedEncodingException {
        this(out, Encoding.named(charsetName));
    }

    public OutputStreamWriter(OutputStream out, Charset charset) {
        super(out);
        this.charset = charset;
        buffered = new BufferedWriter(new Encoder(out), BUFFER_SIZE, BUFFER_SIZE + 1);
    }

    @Override
    public void write(char[] chars, int from, int length) throws IOException {
        buffered.write(chars, from, length);
    }

    @Override
    public void write(String text, int from, int length) throws IOException {
        buffered.write(text, from, length);
    }

    @Override
    public void flush() throws IOException {
        buffered.flush();
    }

    @Override
    public void close() throws IOException {
        buffered.close();
    }

    /** Not in Java. It lets the library refuse characters that the character set lacks. */
    protected byte[] encodeText(String text) throws IOException {
        return text.getBytes(charset);
    }

    private final class Encoder extends Writer {
        private final OutputStream out;
        /** The first half of a surrogate pair, or nothing. */
        private String heldBack = "";

        Encoder(OutputStream out) {
            this.out = out;
        }

        @Override
        public void write(char[] chars, int from, int length) throws IOException {
            String text = heldBack + new String(chars, from, length);
            int end = text.length() - (length > 0 && Character.isHighSurrogate(chars[from + length - 1]) ? 1 : 0);
            heldBack = text.substring(end);
            if (out instanceof PrintStream && ((PrintStream) out).out instanceof ConsoleOutput
                    && charset == Encoding.UTF_8) {
                // The console takes UTF-8 text as it is, and much faster than bytes.
                ((PrintStream) out).print(text.substring(0, end));
            } else {
                out.write(encodeText(text.substring(0, end)));
            }
        }

        @Override
        public void flush() throws IOException {
            out.flush();
        }

        @Override
        public void close() throws IOException {
            out.flush();
            out.close();
        }
    }
}
