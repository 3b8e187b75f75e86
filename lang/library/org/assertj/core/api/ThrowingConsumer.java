package org.assertj.core.api;

import java.util.function.Consumer;

/** Requirements on a value, which may throw anything. */
@FunctionalInterface
public interface ThrowingConsumer<T> extends Consumer<T> {
    void acceptThrows(T value) throws Throwable;

    @Override
    default void accept(T value) {
        try {
            acceptThrows(value);
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable checked) {
            throw new RuntimeException(checked);
        }
    }
}
