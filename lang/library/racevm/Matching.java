package racevm;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.hamcrest.BaseMatcher;
import org.hamcrest.CoreMatchers;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;

/** A matcher that is made of lambdas. All of the library's own are such. */
public final class Matching<T> extends BaseMatcher<T> {
    private final Supplier<String> wanted;
    private final Predicate<Object> test;
    private final Function<Object, String> mismatch;

    private Matching(Supplier<String> wanted, Predicate<Object> test, Function<Object, String> mismatch) {
        this.wanted = wanted;
        this.test = test;
        this.mismatch = mismatch;
    }

    public static <T> Matcher<T> of(Supplier<String> wanted, Predicate<Object> test) {
        return of(wanted, test, Matching::was);
    }

    public static <T> Matcher<T> of(Supplier<String> wanted, Predicate<Object> test, Function<Object, String> mismatch) {
        return new Matching<>(wanted, test, mismatch);
    }

    /** Matches only values of a type, for which {@code fault} gives null. Otherwise it describes the mismatch. */
    public static <T, V> Matcher<T> typed(Class<V> type, Supplier<String> wanted, Function<V, String> fault) {
        return of(wanted, actual -> type.isInstance(actual) && fault.apply((V) actual) == null,
                actual -> type.isInstance(actual) ? fault.apply((V) actual) : was(actual));
    }

    /** Matches a value by some part of it. */
    public static <T, V> Matcher<T> feature(
            Class<V> type, Function<V, Object> part, Matcher<?> matcher, String wanted, String name) {
        return typed(type, () -> wanted + " " + matcher, actual -> {
            Object value = part.apply(actual);
            return matcher.matches(value) ? null : name + " " + mismatch(matcher, value);
        });
    }

    public static String shown(Object value) {
        return new StringDescription().appendValue(value).toString();
    }

    public static String was(Object actual) {
        return "was " + shown(actual);
    }

    public static String mismatch(Matcher<?> matcher, Object actual) {
        Description text = new StringDescription();
        matcher.describeMismatch(actual, text);
        return text.toString();
    }

    public static String joined(String start, String separator, String end, Iterable<? extends Matcher<?>> matchers) {
        return new StringDescription().appendList(start, separator, end, matchers).toString();
    }

    public static <T> List<Matcher<? super T>> equalToEach(T[] values) {
        List<Matcher<? super T>> matchers = new ArrayList<>();
        for (T value : values) {
            matchers.add(CoreMatchers.equalTo(value));
        }
        return matchers;
    }

    @Override
    public boolean matches(Object actual) {
        return test.test(actual);
    }

    @Override
    public void describeTo(Description description) {
        description.appendText(wanted.get());
    }

    @Override
    public void describeMismatch(Object actual, Description description) {
        description.appendText(mismatch.apply(actual));
    }
}
