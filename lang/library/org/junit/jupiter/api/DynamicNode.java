package org.junit.jupiter.api;

/** A test or group of tests that a factory makes. */
public abstract class DynamicNode {
    private final String displayName;

    DynamicNode(String displayName) {
        this.displayName = displayName;
    }

    public String getDisplayName() {
        return displayName;
    }
}
