package org.assertj.core.api;

import java.util.Arrays;
import java.util.regex.Pattern;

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

    public StringAssert containsSubsequence(CharSequence... parts) {
        int from = 0;
        for (CharSequence part : parts) {
            int at = value().indexOf(part.toString(), from);
            check(at >= 0, "to contain, in this order", parts);
            from = at + part.length();
        }
        return this;
    }

    public StringAssert containsOnlyOnce(CharSequence part) {
        int first = value().indexOf(part.toString());
        return check(first >= 0 && first == actual.lastIndexOf(part.toString()), "to contain exactly once", part);
    }

    public StringAssert containsPattern(CharSequence pattern) {
        return check(Pattern.compile(pattern.toString()).matcher(value()).find(), "to contain the pattern", pattern);
    }

    public StringAssert isEqualToIgnoringWhitespace(CharSequence expected) { return equalWithout("\\s", expected); }
    public StringAssert isEqualToIgnoringNewLines(CharSequence expected) { return equalWithout("\r?\n", expected); }
    public StringAssert isEqualToNormalizingNewlines(CharSequence expected) { return equalWithout("\r(?=\n)", expected); }

    private StringAssert equalWithout(String pattern, CharSequence expected) {
        return equality(value().replaceAll(pattern, "").equals(expected.toString().replaceAll(pattern, "")), expected);
    }
}
