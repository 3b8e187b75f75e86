package org.junit.jupiter.api;

import java.util.Optional;
import java.util.Set;

/** Describes the test that is running. */
public interface TestInfo {
    String getDisplayName();

    Set<String> getTags();

    Optional<Class<?>> getTestClass();
}
