package org.assertj.core.api;

import java.util.Arrays;

/** Assertions about a string. */
public class StringAssert extends AbstractComparableAssert<StringAssert, String> {
    public StringAssert(String actual) {
        super(actual);
    }

    public void isEmpty() { check(value().isEmpty(), "to be empty"); }
    public void isNullOrEmpty() { check(actual == null || actual.isEmpty(), "to be null or empty"); }
    public StringAssert isNotEmpty() { return check(!value().isEmpty(), "not to be empty"); }
    public StringAssert isBlank() { return check(actual == null || actual.isBlank(), "to be blank"); }
    public StringAssert isNotBlank() { return check(!value().isBlank(), "not to be blank"); }
    public StringAssert hasSize(int size) { return check(value().length() == size, "to have the size", size); }

    public StringAssert startsWith(CharSequence start) {
        return check(value().startsWith("" + start), "to start with", start);
    }

    public StringAssert endsWith(CharSequence end) { return check(value().endsWith("" + end), "to end with", end); }

    public StringAssert matches(CharSequence pattern) {
        return check(value().matches("" + pattern), "to match", pattern);
    }

    public StringAssert doesNotStartWith(CharSequence start) {
        return check(!value().startsWith("" + start), "not to start with", start);
    }

    public StringAssert isEqualToIgnoringCase(CharSequence expected) {
        return check(value().equalsIgnoreCase("" + expected), "to be equal, ignoring case, to", expected);
    }

    public StringAssert containsIgnoringCase(CharSequence part) {
        return check(value().toLowerCase().contains(part.toString().toLowerCase()), "to contain, ignoring case", part);
    }

    public StringAssert contains(CharSequence... parts) {
        for (CharSequence part : parts) {
            check(value().contains(part), "to contain", part);
        }
        return this;
    }

    public StringAssert containsAnyOf(CharSequence... parts) {
        return check(Arrays.stream(parts).anyMatch(value()::contains), "to contain at least one of", parts);
    }

    public StringAssert doesNotContain(CharSequence... parts) {
        for (CharSequence part : parts) {
            check(!value().contains(part), "not to contain", part);
        }
        return this;
    }
}
