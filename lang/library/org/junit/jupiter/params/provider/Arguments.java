package org.junit.jupiter.params.provider;

/** The values of one row of a parameterised test. */
public interface Arguments {
    Object[] get();

    static Arguments of(Object... values) {
        return () -> values;
    }

    static Arguments arguments(Object... values) {
        return of(values);
    }
}
