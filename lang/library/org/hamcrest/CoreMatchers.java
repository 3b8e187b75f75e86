package org.hamcrest;

import static racevm.Matching.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.hamcrest.core.CombinableMatcher;
import racevm.ArrayValues;

/** The matchers that come with JUnit 4. */
public class CoreMatchers {
    public static <T> Matcher<T> is(T value) { return is(CoreMatchers.<T>equalTo(value)); }
    public static <T> Matcher<T> isA(Class<?> type) { return is(CoreMatchers.<T>instanceOf(type)); }
    public static <T> Matcher<T> not(T value) { return not(CoreMatchers.<T>equalTo(value)); }
    public static <T> Matcher<T> any(Class<T> type) { return instanceOf(type); }
    public static Matcher<Object> anything() { return anything("ANYTHING"); }
    public static Matcher<Object> anything(String description) { return of(() -> description, actual -> true); }
    public static Matcher<Object> nullValue() { return nullValue(Object.class); }
    public static <T> Matcher<T> nullValue(Class<T> type) { return of(() -> "null", actual -> actual == null); }
    public static Matcher<Object> notNullValue() { return notNullValue(Object.class); }
    public static <T> Matcher<T> notNullValue(Class<T> type) { return of(() -> "not null", actual -> actual != null); }
    public static Matcher<Object> equalToObject(Object value) { return equalTo(value); }
    public static <T> Matcher<T> theInstance(T value) { return sameInstance(value); }

    public static <T> Matcher<T> is(Matcher<T> matcher) {
        return of(() -> "is " + matcher, matcher::matches, actual -> mismatch(matcher, actual));
    }

    public static <T> Matcher<T> not(Matcher<T> matcher) {
        return of(() -> "not " + matcher, actual -> !matcher.matches(actual));
    }

    public static <T> Matcher<T> equalTo(T value) {
        return of(() -> shown(value), actual -> ArrayValues.areEqual(actual, value));
    }

    public static <T> Matcher<T> sameInstance(T value) {
        return of(() -> "sameInstance(" + shown(value) + ")", actual -> actual == value);
    }

    public static <T> Matcher<T> instanceOf(Class<?> type) {
        return of(() -> "an instance of " + type.getName(), type::isInstance,
                actual -> actual == null ? "null" : shown(actual) + " is a " + actual.getClass().getName());
    }

    public static <T> Matcher<T> allOf(Matcher<? super T>... matchers) {
        return CoreMatchers.<T>allOf(Arrays.<Matcher<? super T>>asList(matchers));
    }

    public static <T> Matcher<T> allOf(Iterable<Matcher<? super T>> matchers) {
        return of(() -> joined("(", " and ", ")", matchers), actual -> firstWith(false, matchers, actual) == null,
                actual -> {
                    Matcher<?> failed = firstWith(false, matchers, actual);
                    return failed == null ? "" : failed + " " + mismatch(failed, actual);
                });
    }

    public static <T> Matcher<T> anyOf(Matcher<? super T>... matchers) {
        return CoreMatchers.<T>anyOf(Arrays.<Matcher<? super T>>asList(matchers));
    }

    public static <T> Matcher<T> anyOf(Iterable<Matcher<? super T>> matchers) {
        return of(() -> joined("(", " or ", ")", matchers), actual -> firstWith(true, matchers, actual) != null);
    }

    private static Matcher<?> firstWith(boolean result, Iterable<? extends Matcher<?>> matchers, Object actual) {
        for (Matcher<?> matcher : matchers) {
            if (matcher.matches(actual) == result) {
                return matcher;
            }
        }
        return null;
    }

    public static <T> CombinableMatcher<T> both(Matcher<? super T> matcher) {
        return new CombinableMatcher<T>(matcher);
    }

    public static <T> CombinableMatcher<T> either(Matcher<? super T> matcher) {
        return new CombinableMatcher<T>(matcher);
    }

    public static <T> Matcher<Iterable<? super T>> hasItem(T item) {
        return CoreMatchers.<T>hasItem(CoreMatchers.<T>equalTo(item));
    }

    public static <T> Matcher<Iterable<? super T>> hasItem(Matcher<? super T> matcher) {
        return typed(Iterable.class, () -> "a collection containing " + matcher, items -> {
            List<String> mismatches = new ArrayList<>();
            for (Object item : items) {
                if (matcher.matches(item)) {
                    return null;
                }
                mismatches.add(mismatch(matcher, item));
            }
            return mismatches.isEmpty() ? "was empty" : "mismatches were: " + mismatches;
        });
    }

    public static <T> Matcher<Iterable<T>> hasItems(T... items) {
        return hasEach(equalToEach(items));
    }

    public static <T> Matcher<Iterable<T>> hasItems(Matcher<? super T>... matchers) {
        return hasEach(Arrays.asList(matchers));
    }

    private static <T> Matcher<T> hasEach(List<? extends Matcher<?>> matchers) {
        List<Matcher<? super T>> all = new ArrayList<>();
        for (Matcher<?> matcher : matchers) {
            all.add((Matcher) CoreMatchers.<Object>hasItem((Matcher<Object>) matcher));
        }
        return CoreMatchers.<T>allOf(all);
    }

    public static <T> Matcher<Iterable<? extends T>> everyItem(Matcher<T> matcher) {
        return typed(Iterable.class, () -> "every item is " + matcher, items -> {
            for (Object item : items) {
                if (!matcher.matches(item)) {
                    return "an item " + mismatch(matcher, item);
                }
            }
            return null;
        });
    }

    public static Matcher<String> containsString(String part) {
        return text("containing " + shown(part), actual -> actual.contains(part));
    }

    public static Matcher<String> containsStringIgnoringCase(String part) {
        return text("containing " + shown(part) + " ignoring case", it -> it.toLowerCase().contains(part.toLowerCase()));
    }

    public static Matcher<String> startsWith(String start) {
        return text("starting with " + shown(start), actual -> actual.startsWith(start));
    }

    public static Matcher<String> endsWith(String end) {
        return text("ending with " + shown(end), actual -> actual.endsWith(end));
    }

    static Matcher<String> text(String wanted, Predicate<String> test) {
        return of(() -> "a string " + wanted, actual -> actual instanceof String text && test.test(text),
                actual -> actual instanceof String ? "was \"" + actual + "\"" : was(actual));
    }
}
