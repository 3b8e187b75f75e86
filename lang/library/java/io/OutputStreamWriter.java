package java.io;

import java.nio.charset.Charset;
import racevm.ConsoleOutput;
import racevm.Encoding;

/** Encodes characters for a stream. As in Java, they wait in a buffer until it is full or flushed. */
public class OutputStreamWriter extends Writer {
    private final BufferedWriter buffered;

    public OutputStreamWriter(OutputStream out) {
        this(out, Charset.defaultCharset());
    }

    public OutputStreamWriter(OutputStream out, String charsetName) throws UnsupportedEncodingException {
        this(out, Encoding.named(charsetName));
    }

    public OutputStreamWriter(OutputStream out, Charset charset) {
        super(out);
        buffered = new BufferedWriter(new Encoder(out, charset));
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

    private static final class Encoder extends Writer {
        private final OutputStream out;
        private final Charset charset;
        /** The first half of a surrogate pair, or nothing. */
        private String heldBack = "";

        Encoder(OutputStream out, Charset charset) {
            this.out = out;
            this.charset = charset;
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
                out.write(text.substring(0, end).getBytes(charset));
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
