package org.slf4j.spi;

import java.util.function.Supplier;
import org.slf4j.Marker;

/** Collects the parts of one message, as in {@code log.atInfo().addArgument(x).log("got {}")}. */
public interface LoggingEventBuilder {
    LoggingEventBuilder setCause(Throwable cause);
    LoggingEventBuilder addMarker(Marker marker);
    LoggingEventBuilder addArgument(Object argument);
    LoggingEventBuilder addArgument(Supplier<?> argument);
    LoggingEventBuilder addKeyValue(String key, Object value);
    LoggingEventBuilder addKeyValue(String key, Supplier<Object> value);
    LoggingEventBuilder setMessage(String message);
    LoggingEventBuilder setMessage(Supplier<String> message);
    void log();
    void log(String message, Object... arguments);
    void log(Supplier<String> message);
}
