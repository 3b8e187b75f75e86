package java.util.logging;

import java.util.Objects;
import racevm.Untracked;

/** Takes the records of a logger. */
@Untracked
public abstract class Handler {
    private Level level = Level.ALL;
    private Formatter formatter;
    private Filter filter;

    protected Handler() {}

    public abstract void publish(LogRecord record);

    public abstract void flush();

    public abstract void close();

    public Level getLevel() {
        return level;
    }

    public void setLevel(Level level) {
        this.level = Objects.requireNonNull(level);
    }

    public Formatter getFormatter() {
        return Settings.read(formatter);
    }

    public void setFormatter(Formatter formatter) {
        this.formatter = Settings.publish(Objects.requireNonNull(formatter));
    }

    /** Orders nothing, since the first thread that logs makes the root logger's handler. */
    final void useSimpleFormatter() {
        formatter = new SimpleFormatter();
    }

    public Filter getFilter() {
        return Settings.read(filter);
    }

    public void setFilter(Filter filter) {
        this.filter = Settings.publish(filter);
    }

    public boolean isLoggable(LogRecord record) {
        return record != null && getLevel().admits(record.getLevel())
                && (filter == null || getFilter().isLoggable(record));
    }
}
