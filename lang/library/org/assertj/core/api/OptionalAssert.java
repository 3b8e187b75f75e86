package org.assertj.core.api;

import java.util.Optional;
import java.util.function.Consumer;

/** Assertions about an optional value. */
public class OptionalAssert<V> extends AbstractAssert<OptionalAssert<V>, Optional<V>> {
    public OptionalAssert(Optional<V> actual) {
        super(actual);
    }

    public OptionalAssert<V> isPresent() { return check(value().isPresent(), "to have a value"); }
    public OptionalAssert<V> isNotEmpty() { return isPresent(); }
    public OptionalAssert<V> isEmpty() { return check(value().isEmpty(), "to be empty"); }
    public OptionalAssert<V> isNotPresent() { return isEmpty(); }

    public OptionalAssert<V> contains(V expected) {
        return check(value().equals(Optional.of(expected)), "to have", expected);
    }

    public OptionalAssert<V> hasValue(V expected) { return contains(expected); }
    public ObjectAssert<V> get() { return about(new ObjectAssert<V>(isPresent().actual.get())); }

    public OptionalAssert<V> hasValueSatisfying(Consumer<V> requirement) {
        requirement.accept(isPresent().actual.get());
        return this;
    }
}
