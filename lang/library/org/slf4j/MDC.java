package org.slf4j;

import java.io.Closeable;
import java.util.Map;
import racevm.logging.LogContext;

/** Keys and values that appear in each line that this thread logs. A new thread inherits none. */
public class MDC {
    private MDC() {}

    public static void put(String key, String value) {
        LogContext.put(requireKey(key), value);
    }

    public static MDCCloseable putCloseable(String key, String value) {
        put(key, value);
        return new MDCCloseable(key);
    }

    public static String get(String key) {
        return LogContext.get(requireKey(key));
    }

    public static void remove(String key) {
        put(key, null);
    }

    public static void clear() {
        LogContext.clear();
    }

    /** Null if there are no keys. */
    public static Map<String, String> getCopyOfContextMap() {
        Map<String, String> copy = LogContext.copy();
        return copy.isEmpty() ? null : copy;
    }

    public static void setContextMap(Map<String, String> context) {
        clear();
        if (context != null) {
            context.forEach(MDC::put);
        }
    }

    private static String requireKey(String key) {
        if (key == null) {
            throw new IllegalArgumentException("key parameter cannot be null");
        }
        return key;
    }

    public static class MDCCloseable implements Closeable {
        private final String key;

        private MDCCloseable(String key) {
            this.key = key;
        }

        @Override
        public void close() {
            remove(key);
        }
    }
}
