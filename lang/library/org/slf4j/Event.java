package org.slf4j;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.slf4j.event.Level;
import org.slf4j.spi.LoggingEventBuilder;
import racevm.logging.ConsoleLog;
import racevm.logging.Placeholders;

/** A message on its way to the console. If its level is off, no supplier or toString is called. */
final class Event implements LoggingEventBuilder {
    private final Logger logger;
    private final Level level;
    private final boolean isEnabled;
    private final List<Object> arguments = new ArrayList<>();
    /** The keys and values, which precede the message. */
    private String pairs = "";
    private String message;
    private Throwable cause;

    Event(Logger logger, Level level) {
        this.logger = logger;
        this.level = level;
        isEnabled = logger.isEnabledForLevel(level);
    }

    /** An exception as the last argument fills no placeholder: its stack is printed. */
    static void print(Logger logger, Level level, String pattern, Object[] arguments) {
        if (logger.isEnabledForLevel(level)) {
            Throwable thrown = Placeholders.lastIfThrowable(arguments);
            int count = arguments == null ? 0 : arguments.length - (thrown == null ? 0 : 1);
            ConsoleLog.print(logger.getName(), level.name(), Placeholders.fill(pattern, arguments, count), thrown);
        }
    }

    public LoggingEventBuilder setCause(Throwable cause) {
        this.cause = cause;
        return this;
    }

    public LoggingEventBuilder addMarker(Marker marker) {
        return this;
    }

    public LoggingEventBuilder addArgument(Object argument) {
        arguments.add(argument);
        return this;
    }

    public LoggingEventBuilder addArgument(Supplier<?> argument) {
        return isEnabled ? addArgument((Object) argument.get()) : this;
    }

    public LoggingEventBuilder addKeyValue(String key, Object value) {
        if (isEnabled) {
            pairs += key + "=" + value + " ";
        }
        return this;
    }

    public LoggingEventBuilder addKeyValue(String key, Supplier<Object> value) {
        return isEnabled ? addKeyValue(key, value.get()) : this;
    }

    public LoggingEventBuilder setMessage(String message) {
        this.message = message;
        return this;
    }

    public LoggingEventBuilder setMessage(Supplier<String> message) {
        return isEnabled ? setMessage(message.get()) : this;
    }

    public void log() {
        if (cause != null) {
            arguments.add(cause);
        }
        print(logger, level, pairs + message, arguments.toArray());
    }

    public void log(String message, Object... more) {
        if (more != null) {
            Collections.addAll(arguments, more);
        }
        setMessage(message).log();
    }

    public void log(Supplier<String> message) {
        setMessage(message).log();
    }
}
