package java.io;

import java.nio.charset.Charset;
import java.util.Locale;
import racevm.Concat;
import racevm.Encoding;
import racevm.Formatting;

/** Prints values as text to a Writer, under that writer's monitor. */
public class PrintWriter extends Writer {
    protected Writer out;
    private final boolean autoFlush;
    private boolean failed;

    public PrintWriter(Writer out) {
        this(out, false);
    }

    public PrintWriter(Writer out, boolean autoFlush) {
        super(out);
        this.out = out;
        this.autoFlush = autoFlush;
    }

    public PrintWriter(OutputStream out) {
        this(out, false);
    }

    public PrintWriter(OutputStream out, boolean autoFlush) {
        this(out, autoFlush, Charset.defaultCharset());
    }

    public PrintWriter(OutputStream out, boolean autoFlush, Charset charset) {
        this(new OutputStreamWriter(out, charset), autoFlush);
    }

    public PrintWriter(String name) throws FileNotFoundException {
        this(new File(name));
    }

    public PrintWriter(String name, String charsetName) throws FileNotFoundException, UnsupportedEncodingException {
        this(new File(name), charsetName);
    }

    public PrintWriter(String name, Charset charset) throws IOException {
        this(new File(name), charset);
    }

    public PrintWriter(File file) throws FileNotFoundException {
        this(Charset.defaultCharset(), file);
    }

    public PrintWriter(File file, String charsetName) throws FileNotFoundException, UnsupportedEncodingException {
        this(Encoding.named(charsetName), file);
    }

    public PrintWriter(File file, Charset charset) throws IOException {
        this(charset, file);
    }

    /** The character set comes first, so that a wrong one leaves the file as it is. */
    private PrintWriter(Charset charset, File file) throws FileNotFoundException {
        this(new FileOutputStream(file), false, charset);
    }

    public void print(String text) {
        write(String.valueOf(text));
    }

    public void print(boolean value) {
        write(String.valueOf(value));
    }

    public void print(char value) {
        write(String.valueOf(value));
    }

    public void print(int value) {
        write(String.valueOf(value));
    }

    public void print(long value) {
        write(String.valueOf(value));
    }

    public void print(float value) {
        write(String.valueOf(value));
    }

    public void print(double value) {
        write(String.valueOf(value));
    }

    public void print(char[] value) {
        write(String.valueOf(value));
    }

    public void print(Object value) {
        write(String.valueOf(value));
    }

    public void println() {
        writeAndAutoFlush("\n");
    }

    public void println(String value) {
        writeAndAutoFlush(value + "\n");
    }

    public void println(boolean value) {
        writeAndAutoFlush(value + "\n");
    }

    public void println(char value) {
        writeAndAutoFlush(value + "\n");
    }

    public void println(int value) {
        writeAndAutoFlush(value + "\n");
    }

    public void println(long value) {
        writeAndAutoFlush(value + "\n");
    }

    public void println(float value) {
        writeAndAutoFlush(value + "\n");
    }

    public void println(double value) {
        writeAndAutoFlush(value + "\n");
    }

    public void println(char[] value) {
        writeAndAutoFlush(String.valueOf(value) + "\n");
    }

    public void println(Object value) {
        writeAndAutoFlush(value + "\n");
    }

    public PrintWriter printf(String format, Object... arguments) {
        return format(format, arguments);
    }

    public PrintWriter printf(Locale locale, String format, Object... arguments) {
        return format(locale, format, arguments);
    }

    public PrintWriter format(String format, Object... arguments) {
        return format((Locale) null, format, arguments);
    }

    public PrintWriter format(Locale locale, String format, Object... arguments) {
        synchronized (lock) {
            Concat text = new Concat();
            try {
                Formatting.formatTo(text, () -> write(text.finish()), locale, format, arguments);
            } finally {
                // What precedes a faulty specifier is printed.
                writeAndAutoFlush(text.finish());
            }
        }
        return this;
    }

    @Override
    public PrintWriter append(CharSequence text) {
        print(String.valueOf(text));
        return this;
    }

    @Override
    public PrintWriter append(CharSequence text, int start, int end) {
        return append((text == null ? "null" : text).subSequence(start, end));
    }

    @Override
    public PrintWriter append(char c) {
        print(c);
        return this;
    }

    @Override
    public void write(int c) {
        write(String.valueOf((char) c));
    }

    @Override
    public void write(char[] chars) {
        write(chars, 0, chars.length);
    }

    @Override
    public void write(String text) {
        write(text, 0, text.length());
    }

    @Override
    public void write(char[] chars, int from, int length) {
        synchronized (lock) {
            try {
                openWriter().write(chars, from, length);
            } catch (IOException failure) {
                failed = true;
            }
        }
    }

    @Override
    public void write(String text, int from, int length) {
        synchronized (lock) {
            try {
                openWriter().write(text, from, length);
            } catch (IOException failure) {
                failed = true;
            }
        }
    }

    @Override
    public void flush() {
        synchronized (lock) {
            try {
                openWriter().flush();
            } catch (IOException failure) {
                failed = true;
            }
        }
    }

    @Override
    public void close() {
        synchronized (lock) {
            try {
                if (out != null) {
                    out.close();
                    out = null;
                }
            } catch (IOException failure) {
                failed = true;
            }
        }
    }

    public boolean checkError() {
        synchronized (lock) {
            if (out != null) {
                flush();
            }
            return failed;
        }
    }

    private void writeAndAutoFlush(String text) {
        synchronized (lock) {
            write(text);
            if (autoFlush) {
                flush();
            }
        }
    }

    private Writer openWriter() throws IOException {
        if (out == null) {
            throw new IOException("Stream closed");
        }
        return out;
    }
}
