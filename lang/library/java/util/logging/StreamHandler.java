package java.util.logging;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;

/**
 * Writes records to a stream. As in Java, the program's own formatters and streams run under the
 * handler's monitor. Only the console with the usual formatter does without, and so orders nothing.
 */
public class StreamHandler extends Handler {
    private Writer out;
    private boolean wroteHead;

    public StreamHandler() {
        setLevel(Level.INFO);
        useSimpleFormatter();
    }

    public StreamHandler(OutputStream out, Formatter formatter) {
        this();
        setFormatter(formatter);
        setOutputStream(out);
    }

    protected synchronized void setOutputStream(OutputStream stream) {
        out = new OutputStreamWriter(stream);
    }

    @Override
    public synchronized void publish(LogRecord record) {
        if (isLoggable(record)) {
            String text = getFormatter().format(record);
            write(takeHead() + text);
        }
    }

    private String takeHead() {
        String head = wroteHead ? "" : getFormatter().getHead(this);
        wroteHead = true;
        return head;
    }

    void write(String text) {
        attempt(writer -> writer.write(text));
    }

    @Override
    public synchronized void flush() {
        attempt(writer -> writer.flush());
    }

    @Override
    public synchronized void close() {
        write(takeHead() + getFormatter().getTail(this));
        attempt(writer -> writer.close());
        out = null;
    }

    final boolean hasStream() {
        return out != null;
    }

    private void attempt(Output output) {
        try {
            if (out != null) {
                output.to(out);
            }
        } catch (IOException failure) {
            System.err.println("java.util.logging.ErrorManager: " + failure);
        }
    }

    private interface Output {
        void to(Writer writer) throws IOException;
    }
}
