package java.util.logging;

import java.io.PrintStream;
import racevm.Preemptible;
import racevm.Untracked;

/** Writes records to standard error, unless a subclass sets another stream. */
@Untracked
@Preemptible("its plain superclass has a monitor")
public class ConsoleHandler extends StreamHandler {
    private final PrintStream console = System.err;

    public ConsoleHandler() {}

    @Override
    public void publish(LogRecord record) {
        if (getClass() != ConsoleHandler.class || getFormatter().getClass() != SimpleFormatter.class) {
            super.publish(record);
            flush();
        } else if (isLoggable(record)) {
            console.print(getFormatter().format(record));
        }
    }

    @Override
    void write(String text) {
        if (hasStream()) {
            super.write(text);
        } else {
            console.print(text);
        }
    }

    @Override
    public void close() {
        flush();
    }
}
