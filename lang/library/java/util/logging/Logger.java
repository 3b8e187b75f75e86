package java.util.logging;

import java.util.Objects;
import java.util.function.Supplier;
import racevm.Require;
import racevm.Untracked;
import racevm.Vm;

/** A named source of log records. Threads may share one, and logging orders nothing. */
@Untracked
public class Logger {
    public static final String GLOBAL_LOGGER_NAME = "global";

    Logger older;
    /** Replaced at each change, so that a walk through it is not disturbed. */
    Handler[] handlers = new Handler[0];

    private final String name;
    /** Null if the parent's counts. */
    private Level level;
    private Filter filter;
    private Logger chosenParent;
    private boolean useParentHandlers = true;

    protected Logger(String name, String resourceBundleName) {
        this.name = name;
    }

    public static Logger getLogger(String name) {
        return LogManager.getLogManager().findOrMake(name);
    }

    public static final Logger getGlobal() {
        return getLogger(GLOBAL_LOGGER_NAME);
    }

    public static Logger getAnonymousLogger() {
        return new Logger(null, null);
    }

    // Settings

    public String getName() {
        return name;
    }

    public Level getLevel() {
        return level;
    }

    public void setLevel(Level level) {
        this.level = level;
    }

    public boolean getUseParentHandlers() {
        return useParentHandlers;
    }

    public void setUseParentHandlers(boolean useParentHandlers) {
        this.useParentHandlers = useParentHandlers;
    }

    public Filter getFilter() {
        return Settings.read(filter);
    }

    public void setFilter(Filter filter) {
        this.filter = Settings.publish(filter);
    }

    public Logger getParent() {
        LogManager manager = LogManager.getLogManager();
        return chosenParent != null || this == manager.root ? chosenParent : manager.parentOf(name == null ? "" : name);
    }

    public void setParent(Logger parent) {
        chosenParent = Objects.requireNonNull(parent);
    }

    public Handler[] getHandlers() {
        return (Handler[]) Vm.copy(handlers);
    }

    public void addHandler(Handler handler) {
        Handler[] more = new Handler[handlers.length + 1];
        Vm.arraycopy(handlers, 0, more, 0, handlers.length);
        more[handlers.length] = Settings.publish(Require.nonNull(handler));
        handlers = more;
    }

    public void removeHandler(Handler handler) {
        for (int i = 0; i < handlers.length; i++) {
            if (handlers[i] == handler) {
                Handler[] fewer = new Handler[handlers.length - 1];
                Vm.arraycopy(handlers, 0, fewer, 0, i);
                Vm.arraycopy(handlers, i + 1, fewer, i, fewer.length - i);
                handlers = fewer;
                return;
            }
        }
    }

    public boolean isLoggable(Level wanted) {
        Logger deciding = this;
        while (deciding != null && deciding.level == null) {
            deciding = deciding.getParent();
        }
        return (deciding == null ? Level.INFO : deciding.level).admits(wanted);
    }

    // Logging

    public void log(LogRecord record) {
        if (!isLoggable(record.getLevel())) {
            return;
        }
        if (record.getSourceClassName() == null) {
            record.inferSource();
        }
        if (filter != null && !getFilter().isLoggable(record)) {
            return;
        }
        for (Logger logger = this; logger != null; logger = logger.useParentHandlers ? logger.getParent() : null) {
            for (Handler handler : logger.handlers) {
                Settings.read(handler).publish(record);
            }
        }
    }

    public void log(Level level, String message) {
        logp(level, null, null, message);
    }

    public void log(Level level, String message, Object parameter) {
        logp(level, null, null, message, parameter);
    }

    public void log(Level level, String message, Object[] parameters) {
        logp(level, null, null, message, parameters);
    }

    public void log(Level level, String message, Throwable thrown) {
        logp(level, null, null, message, thrown);
    }

    public void log(Level level, Supplier<String> message) {
        log(level, (Throwable) null, message);
    }

    public void log(Level level, Throwable thrown, Supplier<String> message) {
        if (isLoggable(level)) {
            log(level, message.get(), thrown);
        }
    }

    public void logp(Level level, String sourceClass, String sourceMethod, String message) {
        log(newRecord(level, sourceClass, sourceMethod, message));
    }

    public void logp(Level level, String sourceClass, String sourceMethod, String message, Object parameter) {
        logp(level, sourceClass, sourceMethod, message, new Object[] {parameter});
    }

    public void logp(Level level, String sourceClass, String sourceMethod, String message, Object[] parameters) {
        LogRecord record = newRecord(level, sourceClass, sourceMethod, message);
        record.setParameters(parameters);
        log(record);
    }

    public void logp(Level level, String sourceClass, String sourceMethod, String message, Throwable thrown) {
        LogRecord record = newRecord(level, sourceClass, sourceMethod, message);
        record.setThrown(thrown);
        log(record);
    }

    private LogRecord newRecord(Level level, String sourceClass, String sourceMethod, String message) {
        LogRecord record = new LogRecord(level, message);
        record.setLoggerName(name);
        record.setSourceClassName(sourceClass);
        record.setSourceMethodName(sourceMethod);
        return record;
    }

    public void entering(String sourceClass, String sourceMethod) {
        logp(Level.FINER, sourceClass, sourceMethod, "ENTRY");
    }

    public void entering(String sourceClass, String sourceMethod, Object parameter) {
        logp(Level.FINER, sourceClass, sourceMethod, "ENTRY {0}", parameter);
    }

    public void exiting(String sourceClass, String sourceMethod) {
        logp(Level.FINER, sourceClass, sourceMethod, "RETURN");
    }

    public void exiting(String sourceClass, String sourceMethod, Object result) {
        logp(Level.FINER, sourceClass, sourceMethod, "RETURN {0}", result);
    }

    public void throwing(String sourceClass, String sourceMethod, Throwable thrown) {
        logp(Level.FINER, sourceClass, sourceMethod, "THROW", thrown);
    }

    public void severe(String message) {
        log(Level.SEVERE, message);
    }

    public void severe(Supplier<String> message) {
        log(Level.SEVERE, message);
    }

    public void warning(String message) {
        log(Level.WARNING, message);
    }

    public void warning(Supplier<String> message) {
        log(Level.WARNING, message);
    }

    public void info(String message) {
        log(Level.INFO, message);
    }

    public void info(Supplier<String> message) {
        log(Level.INFO, message);
    }

    public void config(String message) {
        log(Level.CONFIG, message);
    }

    public void config(Supplier<String> message) {
        log(Level.CONFIG, message);
    }

    public void fine(String message) {
        log(Level.FINE, message);
    }

    public void fine(Supplier<String> message) {
        log(Level.FINE, message);
    }

    public void finer(String message) {
        log(Level.FINER, message);
    }

    public void finer(Supplier<String> message) {
        log(Level.FINER, message);
    }

    public void finest(String message) {
        log(Level.FINEST, message);
    }

    public void finest(Supplier<String> message) {
        log(Level.FINEST, message);
    }
}
