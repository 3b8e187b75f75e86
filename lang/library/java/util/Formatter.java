package java.util;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import racevm.Formatting;

/** Appends formatted text to a destination. */
public final class Formatter implements Closeable, Flushable {
    private final Locale locale;
    /** Null once closed. */
    private Appendable destination;
    private IOException lastFailure;

    public Formatter() {
        this(null, null);
    }

    public Formatter(Appendable destination) {
        this(destination, null);
    }

    public Formatter(Locale locale) {
        this(null, locale);
    }

    public Formatter(Appendable destination, Locale locale) {
        this.destination = destination == null ? new StringBuilder() : destination;
        this.locale = locale;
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
