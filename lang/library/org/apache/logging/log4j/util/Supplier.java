package org.apache.logging.log4j.util;

/** A part of a message that is worked out only if the message is printed. */
@FunctionalInterface
public interface Supplier<T> extends java.util.function.Supplier<T> {
    T get();
}
