package org.apache.logging.log4j;

import org.apache.logging.log4j.util.Supplier;
import racevm.logging.ConsoleLog;
import racevm.logging.Placeholders;

/** Prints messages of every level but TRACE. Threads may share one, and logging orders nothing. */
public interface Logger {
    String getName();

    default Level getLevel() { return Level.DEBUG; }
    default boolean isEnabled(Level level) { return level.isMoreSpecificThan(getLevel()); }
    default boolean isEnabled(Level level, Marker marker) { return isEnabled(level); }

    default void log(Level level, Object message, Throwable thrown) {
        if (isEnabled(level)) {
            ConsoleLog.print(getName(), level.name(), String.valueOf(message), thrown);
        }
    }

    /** An exception as the last argument has its stack printed, unless a placeholder takes it. */
    default void log(Level level, String pattern, Object... arguments) {
        if (isEnabled(level)) {
            int count = arguments == null ? 0 : arguments.length;
            boolean hasSurplus = pattern == null || count > Placeholders.count(pattern);
            Throwable thrown = hasSurplus ? Placeholders.lastIfThrowable(arguments) : null;
            log(level, Placeholders.fill(pattern, arguments, count), thrown);
        }
    }

    default void log(Level level, String pattern, Supplier<?>... suppliers) {
        if (isEnabled(level)) {
            Object[] arguments = new Object[suppliers.length];
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = suppliers[i].get();
            }
            log(level, pattern, arguments);
        }
    }

    default void log(Level level, Supplier<?> message, Throwable thrown) {
        if (isEnabled(level)) {
            log(level, (Object) message.get(), thrown);
        }
    }

    default void printf(Level level, String format, Object... arguments) {
        if (isEnabled(level)) {
            log(level, String.format(format, arguments), Placeholders.lastIfThrowable(arguments));
        }
    }

    default void log(Level level, Object message) { log(level, message, (Throwable) null); }
    default void log(Level level, Supplier<?> message) { log(level, message, null); }
    default void log(Level level, Marker marker, Object message) { log(level, message); }
    default void log(Level level, Marker marker, String pattern, Object... values) { log(level, pattern, values); }

    default void catching(Throwable thrown) { catching(Level.ERROR, thrown); }
    default void catching(Level level, Throwable thrown) { log(level, "Catching", thrown); }
    default <T extends Throwable> T throwing(T thrown) { return throwing(Level.ERROR, thrown); }

    default <T extends Throwable> T throwing(Level level, T thrown) {
        log(level, "Throwing", thrown);
        return thrown;
    }

    default void traceEntry() { trace("Enter"); }
    default void traceEntry(String pattern, Object... arguments) { trace("Enter " + pattern, arguments); }
    default void traceExit() { trace("Exit"); }
    default <R> R traceExit(R result) { return traceExit("with({})", result); }

    default <R> R traceExit(String pattern, R result) {
        trace("Exit " + pattern, new Object[] {result});
        return result;
    }

    default boolean isTraceEnabled() { return isEnabled(Level.TRACE); }
    default boolean isTraceEnabled(Marker marker) { return isTraceEnabled(); }
    default void trace(Object message) { log(Level.TRACE, message); }
    default void trace(Object message, Throwable thrown) { log(Level.TRACE, message, thrown); }
    default void trace(Supplier<?> message) { log(Level.TRACE, message); }
    default void trace(Supplier<?> message, Throwable thrown) { log(Level.TRACE, message, thrown); }
    default void trace(String pattern, Object... arguments) { log(Level.TRACE, pattern, arguments); }
    default void trace(String pattern, Supplier<?>... arguments) { log(Level.TRACE, pattern, arguments); }
    default void trace(Marker marker, Object message) { trace(message); }
    default void trace(Marker marker, String pattern, Object... arguments) { trace(pattern, arguments); }

    default boolean isDebugEnabled() { return isEnabled(Level.DEBUG); }
    default boolean isDebugEnabled(Marker marker) { return isDebugEnabled(); }
    default void debug(Object message) { log(Level.DEBUG, message); }
    default void debug(Object message, Throwable thrown) { log(Level.DEBUG, message, thrown); }
    default void debug(Supplier<?> message) { log(Level.DEBUG, message); }
    default void debug(Supplier<?> message, Throwable thrown) { log(Level.DEBUG, message, thrown); }
    default void debug(String pattern, Object... arguments) { log(Level.DEBUG, pattern, arguments); }
    default void debug(String pattern, Supplier<?>... arguments) { log(Level.DEBUG, pattern, arguments); }
    default void debug(Marker marker, Object message) { debug(message); }
    default void debug(Marker marker, String pattern, Object... arguments) { debug(pattern, arguments); }

    default boolean isInfoEnabled() { return isEnabled(Level.INFO); }
    default boolean isInfoEnabled(Marker marker) { return isInfoEnabled(); }
    default void info(Object message) { log(Level.INFO, message); }
    default void info(Object message, Throwable thrown) { log(Level.INFO, message, thrown); }
    default void info(Supplier<?> message) { log(Level.INFO, message); }
    default void info(Supplier<?> message, Throwable thrown) { log(Level.INFO, message, thrown); }
    default void info(String pattern, Object... arguments) { log(Level.INFO, pattern, arguments); }
    default void info(String pattern, Supplier<?>... arguments) { log(Level.INFO, pattern, arguments); }
    default void info(Marker marker, Object message) { info(message); }
    default void info(Marker marker, String pattern, Object... arguments) { info(pattern, arguments); }

    default boolean isWarnEnabled() { return isEnabled(Level.WARN); }
    default boolean isWarnEnabled(Marker marker) { return isWarnEnabled(); }
    default void warn(Object message) { log(Level.WARN, message); }
    default void warn(Object message, Throwable thrown) { log(Level.WARN, message, thrown); }
    default void warn(Supplier<?> message) { log(Level.WARN, message); }
    default void warn(Supplier<?> message, Throwable thrown) { log(Level.WARN, message, thrown); }
    default void warn(String pattern, Object... arguments) { log(Level.WARN, pattern, arguments); }
    default void warn(String pattern, Supplier<?>... arguments) { log(Level.WARN, pattern, arguments); }
    default void warn(Marker marker, Object message) { warn(message); }
    default void warn(Marker marker, String pattern, Object... arguments) { warn(pattern, arguments); }

    default boolean isErrorEnabled() { return isEnabled(Level.ERROR); }
    default boolean isErrorEnabled(Marker marker) { return isErrorEnabled(); }
    default void error(Object message) { log(Level.ERROR, message); }
    default void error(Object message, Throwable thrown) { log(Level.ERROR, message, thrown); }
    default void error(Supplier<?> message) { log(Level.ERROR, message); }
    default void error(Supplier<?> message, Throwable thrown) { log(Level.ERROR, message, thrown); }
    default void error(String pattern, Object... arguments) { log(Level.ERROR, pattern, arguments); }
    default void error(String pattern, Supplier<?>... arguments) { log(Level.ERROR, pattern, arguments); }
    default void error(Marker marker, Object message) { error(message); }
    default void error(Marker marker, String pattern, Object... arguments) { error(pattern, arguments); }

    default boolean isFatalEnabled() { return isEnabled(Level.FATAL); }
    default boolean isFatalEnabled(Marker marker) { return isFatalEnabled(); }
    default void fatal(Object message) { log(Level.FATAL, message); }
    default void fatal(Object message, Throwable thrown) { log(Level.FATAL, message, thrown); }
    default void fatal(Supplier<?> message) { log(Level.FATAL, message); }
    default void fatal(Supplier<?> message, Throwable thrown) { log(Level.FATAL, message, thrown); }
    default void fatal(String pattern, Object... arguments) { log(Level.FATAL, pattern, arguments); }
    default void fatal(String pattern, Supplier<?>... arguments) { log(Level.FATAL, pattern, arguments); }
    default void fatal(Marker marker, Object message) { fatal(message); }
    default void fatal(Marker marker, String pattern, Object... arguments) { fatal(pattern, arguments); }
}
