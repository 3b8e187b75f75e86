package java.util;

import java.io.*;
import java.nio.charset.Charset;
import racevm.Formatting;

/** Appends formatted text to a destination. */
public final class Formatter implements Closeable, Flushable {
    private final Locale locale;
    /** Null once closed. */
    private Appendable destination;
    private IOException lastFailure;

    public Formatter() {
        this((Appendable) null, null);
    }

    public Formatter(Appendable destination) {
        this(destination, (Locale) null);
    }

    public Formatter(Locale locale) {
        this((Appendable) null, locale);
    }

    public Formatter(Appendable destination, Locale locale) {
        this.destination = destination == null ? new StringBuilder() : destination;
        this.locale = locale;
    }

    public Formatter(PrintStream destination) {
        this((Appendable) Objects.requireNonNull(destination));
    }

    public Formatter(OutputStream destination) {
        this(new OutputStreamWriter(destination));
    }

    public Formatter(String name) throws FileNotFoundException {
        this(new File(name));
    }

    public Formatter(File file) throws FileNotFoundException {
        this(new FileOutputStream(file));
    }

    public Formatter(String name, String charsetName) throws FileNotFoundException, UnsupportedEncodingException {
        this(new File(name), charsetName);
    }

    public Formatter(File file, String charsetName) throws FileNotFoundException, UnsupportedEncodingException {
        this(file, charsetName, null);
    }

    public Formatter(String name, String charsetName, Locale locale)
            throws FileNotFoundException, UnsupportedEncodingException {
        this(new File(name), charsetName, locale);
    }

    public Formatter(File file, String charsetName, Locale locale)
            throws FileNotFoundException, UnsupportedEncodingException {
        this(new OutputStreamWriter(new FileOutputStream(file), charsetName), locale);
    }

    public Formatter(String name, Charset charset, Locale locale) throws IOException {
        this(new File(name), charset, locale);
    }

    public Formatter(File file, Charset charset, Locale locale) throws IOException {
        this(new FileWriter(file, charset), locale);
    }

    public Formatter format(String format, Object... arguments) {
        return format(locale, format, arguments);
    }

    public Formatter format(Locale locale, String format, Object... arguments) {
        try {
            out().append(Formatting.format(locale, format, arguments));
        } catch (IOException failure) {
            lastFailure = failure;
        }
        return this;
    }

    public Appendable out() {
        if (destination == null) {
            throw new FormatterClosedException();
        }
        return destination;
    }

    public Locale locale() {
        return locale == null ? Locale.getDefault() : locale;
    }

    public IOException ioException() {
        return lastFailure;
    }

    @Override
    public void flush() {
        try {
            if (out() instanceof Flushable) {
                ((Flushable) destination).flush();
            }
        } catch (IOException failure) {
            lastFailure = failure;
        }
    }

    @Override
    public void close() {
        try {
            if (destination instanceof Closeable) {
                ((Closeable) destination).close();
            }
        } catch (IOException failure) {
            lastFailure = failure;
        }
        destination = null;
    }

    @Override
    public String toString() {
        return out().toString();
    }
}
