package org.assertj.core.api;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.opentest4j.AssertionFailedError;
import racevm.ArrayValues;
import racevm.Elements;

/** What AssertJ can assert of any value. {@code S} is the subclass itself, so that calls can be chained. */
public abstract class AbstractAssert<S extends AbstractAssert<S, A>, A> {
    protected final A actual;
    protected final S myself = (S) this;
    private Supplier<String> description;
    private Supplier<String> failureMessage;

    AbstractAssert(A actual) {
        this.actual = actual;
    }

    public S as(String format, Object... values) { return as(() -> formatted(format, values)); }
    public S describedAs(String format, Object... values) { return as(format, values); }

    public S withFailMessage(String format, Object... values) {
        return withFailMessage(() -> formatted(format, values));
    }

    public S overridingErrorMessage(String format, Object... values) { return withFailMessage(format, values); }

    public S as(Supplier<String> text) {
        description = text;
        return myself;
    }

    public S withFailMessage(Supplier<String> text) {
        failureMessage = text;
        return myself;
    }

    public S isEqualTo(Object expected) { return equality(ArrayValues.areEqual(actual, expected), expected); }

    public S isNotEqualTo(Object other) {
        return check(!ArrayValues.areEqual(actual, other), "not to be equal to", other);
    }

    public S isSameAs(Object expected) { return check(actual == expected, "to be the same object as", expected); }
    public S isNotSameAs(Object other) { return check(actual != other, "not to be the same object as", other); }
    public void isNull() { isEqualTo(null); }
    public S isIn(Object... values) { return isIn(Arrays.asList(values)); }
    public S isIn(Iterable<?> values) { return check(has(values, actual), "to be in", values); }
    public S isNotIn(Object... values) { return isNotIn(Arrays.asList(values)); }
    public S isNotIn(Iterable<?> values) { return check(!has(values, actual), "not to be in", values); }
    public S isInstanceOf(Class<?> type) { return check(type.isInstance(value()), "to be an instance of", type); }

    public S isNotInstanceOf(Class<?> type) {
        return check(!type.isInstance(value()), "not to be an instance of", type);
    }

    public S isExactlyInstanceOf(Class<?> type) { return check(value().getClass() == type, "to be exactly a", type); }
    public S hasToString(String text) { return check(value().toString().equals(text), "to have the string", text); }

    public S hasSameHashCodeAs(Object other) {
        return check(value().hashCode() == other.hashCode(), "to hash like", other);
    }

    public S matches(Predicate<? super A> test) { return check(test.test(actual), "to match the given predicate"); }
    public S matches(Predicate<? super A> test, String name) { return check(test.test(actual), "to match", name); }

    public S isNotNull() {
        if (actual == null) {
            throw new AssertionError(message("\nExpecting actual not to be null"));
        }
        return myself;
    }

    public S isInstanceOfAny(Class<?>... types) {
        return check(Arrays.stream(types).anyMatch(type -> type.isInstance(value())), "to be an instance of any of", types);
    }

    public S satisfies(ThrowingConsumer<? super A>... requirements) {
        for (Consumer<? super A> requirement : requirements) {
            satisfies(requirement);
        }
        return myself;
    }

    public S satisfies(Consumer<? super A> requirement) {
        requirement.accept(actual);
        return myself;
    }

    public <T> S isInstanceOfSatisfying(Class<T> type, Consumer<T> requirement) {
        isInstanceOf(type);
        requirement.accept(type.cast(actual));
        return myself;
    }

    public S satisfiesAnyOf(Consumer<? super A>... requirements) {
        return check(Arrays.stream(requirements).anyMatch(it -> meets(actual, it)), "to meet one of the requirements");
    }

    /** The value, which fails the assertion if it is null. */
    A value() {
        isNotNull();
        return actual;
    }

    S equality(boolean holds, Object expected) {
        if (!holds) {
            throw new AssertionFailedError(message("\nexpected: " + shown(expected) + "\n but was: " + shown(actual)));
        }
        return myself;
    }

    S check(boolean holds, String expectation) {
        if (!holds) {
            throw new AssertionError(message("\nExpecting actual:\n  " + shown(actual) + "\n" + expectation));
        }
        return myself;
    }

    S check(boolean holds, String expectation, Object other) {
        return holds ? myself : check(false, expectation + ":\n  " + shown(other));
    }

    /** Passes the description on to an assertion about a part of the value. */
    <P extends AbstractAssert<?, ?>> P about(P part) {
        AbstractAssert<?, ?> same = part;
        same.description = description;
        same.failureMessage = failureMessage;
        return part;
    }

    String message(String usual) {
        String text = failureMessage == null ? usual : failureMessage.get();
        return description == null ? text : "[" + description.get() + "] " + text;
    }

    static String formatted(String format, Object[] values) {
        return values.length == 0 ? format : String.format(format, values);
    }

    static <T> boolean meets(T value, Consumer<? super T> requirement) {
        try {
            requirement.accept(value);
            return true;
        } catch (AssertionError failure) {
            return false;
        }
    }

    static boolean has(Iterable<?> values, Object wanted) {
        for (Object value : values) {
            if (ArrayValues.areEqual(value, wanted)) {
                return true;
            }
        }
        return false;
    }

    static String shown(Object value) {
        if (value instanceof Collection<?> values) {
            return shown(Elements.<Object>of(values).toArray());
        }
        if (ArrayValues.isArray(value)) {
            List<Object> values = ArrayValues.toList(value);
            values.replaceAll(AbstractAssert::shown);
            return values.toString();
        }
        return value instanceof String ? "\"" + value + "\""
                : value instanceof Character ? "'" + value + "'"
                : value instanceof Class<?> type ? type.getName()
                : value + (value instanceof Long ? "L" : value instanceof Float ? "f" : "");
    }
}
