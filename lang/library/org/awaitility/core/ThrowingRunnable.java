package org.awaitility.core;

@FunctionalInterface
public interface ThrowingRunnable {
    void run() throws Throwable;
}
