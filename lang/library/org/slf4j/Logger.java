package org.slf4j;

import org.slf4j.event.Level;
import org.slf4j.spi.LoggingEventBuilder;

/** Prints messages of every level but TRACE. Threads may share one, and logging orders nothing. */
public interface Logger {
    String ROOT_LOGGER_NAME = "ROOT";

    String getName();

    default boolean isEnabledForLevel(Level level) { return level != Level.TRACE; }
    default LoggingEventBuilder atLevel(Level level) { return new Event(this, level); }
    default LoggingEventBuilder makeLoggingEventBuilder(Level level) { return atLevel(level); }

    default boolean isTraceEnabled() { return isEnabledForLevel(Level.TRACE); }
    default boolean isTraceEnabled(Marker marker) { return isTraceEnabled(); }
    default void trace(String message) { Event.print(this, Level.TRACE, message, null); }
    default void trace(String pattern, Object... arguments) { Event.print(this, Level.TRACE, pattern, arguments); }
    default void trace(Marker marker, String pattern, Object... arguments) { trace(pattern, arguments); }
    default LoggingEventBuilder atTrace() { return atLevel(Level.TRACE); }

    default boolean isDebugEnabled() { return isEnabledForLevel(Level.DEBUG); }
    default boolean isDebugEnabled(Marker marker) { return isDebugEnabled(); }
    default void debug(String message) { Event.print(this, Level.DEBUG, message, null); }
    default void debug(String pattern, Object... arguments) { Event.print(this, Level.DEBUG, pattern, arguments); }
    default void debug(Marker marker, String pattern, Object... arguments) { debug(pattern, arguments); }
    default LoggingEventBuilder atDebug() { return atLevel(Level.DEBUG); }

    default boolean isInfoEnabled() { return isEnabledForLevel(Level.INFO); }
    default boolean isInfoEnabled(Marker marker) { return isInfoEnabled(); }
    default void info(String message) { Event.print(this, Level.INFO, message, null); }
    default void info(String pattern, Object... arguments) { Event.print(this, Level.INFO, pattern, arguments); }
    default void info(Marker marker, String pattern, Object... arguments) { info(pattern, arguments); }
    default LoggingEventBuilder atInfo() { return atLevel(Level.INFO); }

    default boolean isWarnEnabled() { return isEnabledForLevel(Level.WARN); }
    default boolean isWarnEnabled(Marker marker) { return isWarnEnabled(); }
    default void warn(String message) { Event.print(this, Level.WARN, message, null); }
    default void warn(String pattern, Object... arguments) { Event.print(this, Level.WARN, pattern, arguments); }
    default void warn(Marker marker, String pattern, Object... arguments) { warn(pattern, arguments); }
    default LoggingEventBuilder atWarn() { return atLevel(Level.WARN); }

    default boolean isErrorEnabled() { return isEnabledForLevel(Level.ERROR); }
    default boolean isErrorEnabled(Marker marker) { return isErrorEnabled(); }
    default void error(String message) { Event.print(this, Level.ERROR, message, null); }
    default void error(String pattern, Object... arguments) { Event.print(this, Level.ERROR, pattern, arguments); }
    default void error(Marker marker, String pattern, Object... arguments) { error(pattern, arguments); }
    default LoggingEventBuilder atError() { return atLevel(Level.ERROR); }
}
