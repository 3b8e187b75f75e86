package java.io;

import java.nio.charset.Charset;
import java.util.Locale;
import racevm.Concat;
import racevm.ConsoleOutput;
import racevm.Encoding;
import racevm.Formatting;
import racevm.Preemptible;
import racevm.TextSink;
import racevm.Untracked;
import racevm.Vm;

/**
 * Prints values as text. Each call's text goes out in one piece, so lines stay whole. As in Java, a call holds the
 * stream's monitor, and {@code format} holds it while it calls {@code toString}.
 */
@Untracked
@Preemptible("its two flags only ever become true")
public class PrintStream extends FilterOutputStream implements Appendable, Closeable {
    private final TextSink sink;
    private boolean closed;
    private boolean failed;

    /** Makes System.out and System.err, which need no encoder. */
    public PrintStream(ConsoleOutput console) {
        super(console);
        sink = console;
    }

    public PrintStream(OutputStream out) {
        this(out, false);
    }

    public PrintStream(OutputStream out, boolean autoFlush) {
        this(out, autoFlush, Charset.defaultCharset());
    }

    public PrintStream(OutputStream out, boolean autoFlush, String charsetName) throws UnsupportedEncodingException {
        this(out, autoFlush, Encoding.named(charsetName));
    }

    public PrintStream(OutputStream out, boolean autoFlush, Charset charset) {
        super(out);
        sink = new EncodingSink(this, out, autoFlush, charset);
    }

    public PrintStream(String name) throws FileNotFoundException {
        this(new File(name));
    }

    public PrintStream(String name, String charsetName) throws FileNotFoundException, UnsupportedEncodingException {
        this(new File(name), charsetName);
    }

    public PrintStream(String name, Charset charset) throws IOException {
        this(new File(name), charset);
    }

    public PrintStream(File file) throws FileNotFoundException {
        this(Charset.defaultCharset(), file);
    }

    public PrintStream(File file, String charsetName) throws FileNotFoundException, UnsupportedEncodingException {
        this(Encoding.named(charsetName), file);
    }

    public PrintStream(File file, Charset charset) throws IOException {
        this(charset, file);
    }

    /** The character set comes first, so that a wrong one leaves the file as it is. */
    private PrintStream(Charset charset, File file) throws FileNotFoundException {
        this(new FileOutputStream(file), false, charset);
    }

    public void print(String text) {
        emit(LibraryAccess.chars(text == null ? "null" : text));
    }

    public void print(boolean value) {
        emit(LibraryAccess.chars(String.valueOf(value)));
    }

    public void print(char value) {
        emit(LibraryAccess.chars(String.valueOf(value)));
    }

    public void print(int value) {
        emit(LibraryAccess.chars(String.valueOf(value)));
    }

    public void print(long value) {
        emit(LibraryAccess.chars(String.valueOf(value)));
    }

    public void print(float value) {
        emit(LibraryAccess.chars(String.valueOf(value)));
    }

    public void print(double value) {
        emit(LibraryAccess.chars(String.valueOf(value)));
    }

    public void print(char[] value) {
        emit(LibraryAccess.chars(String.valueOf(value)));
    }

    public void print(Object value) {
        print(String.valueOf(value));
    }

    public void println() {
        emit(LibraryAccess.chars("\n"));
    }

    public void println(String text) {
        emitLine(text);
    }

    public void println(boolean value) {
        emitLine(String.valueOf(value));
    }

    public void println(char value) {
        emitLine(String.valueOf(value));
    }

    public void println(int value) {
        emitLine(String.valueOf(value));
    }

    public void println(long value) {
        emitLine(String.valueOf(value));
    }

    public void println(float value) {
        emitLine(String.valueOf(value));
    }

    public void println(double value) {
        emitLine(String.valueOf(value));
    }

    public void println(char[] value) {
        emitLine(String.valueOf(value));
    }

    public void println(Object value) {
        emitLine(String.valueOf(value));
    }

    public PrintStream printf(String format, Object... arguments) {
        return format(format, arguments);
    }

    public PrintStream printf(Locale locale, String format, Object... arguments) {
        return format(locale, format, arguments);
    }

    public PrintStream format(String format, Object... arguments) {
        return format((Locale) null, format, arguments);
    }

    public PrintStream format(Locale locale, String format, Object... arguments) {
        Vm.enterQuietly(this);
        try {
            emitFormatted(locale, format, arguments);
        } finally {
            Vm.exitMonitor(this);
        }
        return this;
    }

    private void emitFormatted(Locale locale, String format, Object[] arguments) {
        Concat text = new Concat();
        try {
            Formatting.formatTo(text, () -> emit(LibraryAccess.chars(text.finish())), locale, format, arguments);
        } finally {
            // What precedes a faulty specifier is printed.
            emit(LibraryAccess.chars(text.finish()));
        }
    }

    @Override
    public PrintStream append(CharSequence text) {
        print(String.valueOf(text));
        return this;
    }

    @Override
    public PrintStream append(CharSequence text, int start, int end) {
        return append((text == null ? "null" : text).subSequence(start, end));
    }

    @Override
    public PrintStream append(char c) {
        print(c);
        return this;
    }

    @Override
    public void write(int value) {
        Vm.enterQuietly(this);
        try {
            openSink().write(value);
        } catch (IOException failure) {
            failed = true;
        } finally {
            Vm.exitMonitor(this);
        }
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        Vm.enterQuietly(this);
        try {
            openSink().write(bytes, from, length);
        } catch (IOException failure) {
            failed = true;
        } finally {
            Vm.exitMonitor(this);
        }
    }

    public void writeBytes(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    @Override
    public void flush() {
        Vm.enterQuietly(this);
        try {
            openSink().flush();
        } catch (IOException failure) {
            failed = true;
        } finally {
            Vm.exitMonitor(this);
        }
    }

    @Override
    public void close() {
        closed = true;
        Vm.enterQuietly(this);
        try {
            sink.close();
        } catch (IOException failure) {
            failed = true;
        } finally {
            Vm.exitMonitor(this);
        }
    }

    public boolean checkError() {
        if (!closed) {
            flush();
        }
        return failed;
    }

    private void emitLine(String text) {
        char[] chars = LibraryAccess.chars(text == null ? "null" : text);
        char[] line = new char[chars.length + 1];
        Vm.arraycopy(chars, 0, line, 0, chars.length);
        line[chars.length] = '\n';
        emit(line);
    }

    private void emit(char[] text) {
        Vm.enterQuietly(this);
        try {
            openSink().print(text);
        } catch (IOException failure) {
            failed = true;
        } finally {
            Vm.exitMonitor(this);
        }
    }

    private TextSink openSink() throws IOException {
        if (closed) {
            throw new IOException("Stream closed");
        }
        return sink;
    }
}
