package org.junit.jupiter.api;

import java.util.Map;

/** Takes a test's remarks, which go to standard output. */
@FunctionalInterface
public interface TestReporter {
    void publishEntry(Map<String, String> entries);

    default void publishEntry(String key, String value) {
        publishEntry(Map.of(key, value));
    }

    default void publishEntry(String value) {
        publishEntry("value", value);
    }
}
