package org.hamcrest;

import static racevm.Matching.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import racevm.Elements;

/** The everyday matchers of Hamcrest. */
public class Matchers extends CoreMatchers {
    public static <T extends Comparable<T>> Matcher<T> greaterThan(T bound) {
        return compared("greater than", bound, order -> order > 0);
    }

    public static <T extends Comparable<T>> Matcher<T> greaterThanOrEqualTo(T bound) {
        return compared("equal to or greater than", bound, order -> order >= 0);
    }

    public static <T extends Comparable<T>> Matcher<T> lessThan(T bound) {
        return compared("less than", bound, order -> order < 0);
    }

    public static <T extends Comparable<T>> Matcher<T> lessThanOrEqualTo(T bound) {
        return compared("less than or equal to", bound, order -> order <= 0);
    }

    public static <T extends Comparable<T>> Matcher<T> comparesEqualTo(T bound) {
        return compared("equal to", bound, order -> order == 0);
    }

    private static <T> Matcher<T> compared(String wanted, Object bound, IntPredicate test) {
        return typed(Comparable.class, () -> "a value " + wanted + " " + shown(bound), actual -> {
            int order = actual.compareTo(bound);
            String relation = order < 0 ? "less than" : order == 0 ? "equal to" : "greater than";
            return test.test(order) ? null : shown(actual) + " was " + relation + " " + shown(bound);
        });
    }

    public static Matcher<Double> closeTo(double value, double delta) {
        return typed(Double.class, () -> "a numeric value within " + shown(delta) + " of " + shown(value), actual -> {
            double excess = Math.abs(actual - value) - delta;
            return excess <= 0 ? null : shown(actual) + " differed by " + shown(excess) + " more than delta " + shown(delta);
        });
    }

    public static <T> Matcher<T> in(Collection<T> values) {
        return of(() -> "one of " + joined("{", ", ", "}", equalToEach(values.toArray())), values::contains);
    }

    public static <T> Matcher<T> in(T[] values) { return in(Arrays.asList(values)); }
    public static <T> Matcher<T> isIn(Collection<T> values) { return in(values); }
    public static <T> Matcher<T> oneOf(T... values) { return in(values); }
    public static <T> Matcher<T> isOneOf(T... values) { return in(values); }

    public static <T> Matcher<T> hasToString(String text) {
        return feature(Object.class, Object::toString, equalTo(text), "with toString()", "toString()");
    }

    // Strings

    public static Matcher<String> emptyString() {
        return of(() -> "an empty string", ""::equals);
    }

    public static Matcher<String> emptyOrNullString() {
        return of(() -> "(null or an empty string)", actual -> actual == null || "".equals(actual));
    }

    public static Matcher<String> isEmptyString() { return emptyString(); }
    public static Matcher<String> isEmptyOrNullString() { return emptyOrNullString(); }

    public static Matcher<String> equalToIgnoringCase(String value) {
        return text("equal to " + shown(value) + " ignoring case", value::equalsIgnoreCase);
    }

    public static Matcher<String> matchesPattern(String pattern) {
        return text("matching the pattern '" + pattern + "'", actual -> actual.matches(pattern));
    }

    public static Matcher<String> matchesRegex(String pattern) { return matchesPattern(pattern); }

    public static Matcher<String> stringContainsInOrder(String... parts) {
        return text("containing " + Arrays.toString(parts) + " in order", actual -> {
            int from = 0;
            for (String part : parts) {
                int at = actual.indexOf(part, from);
                if (at < 0) {
                    return false;
                }
                from = at + 1;
            }
            return true;
        });
    }

    // Collections

    public static <E> Matcher<Collection<? extends E>> empty() {
        return typed(Collection.class, () -> "an empty collection", actual -> actual.isEmpty() ? null : shown(actual));
    }

    public static <E> Matcher<Iterable<? extends E>> emptyIterable() {
        return typed(Iterable.class, () -> "an empty iterable", it -> it.iterator().hasNext() ? listed(it) : null);
    }

    public static <E> Matcher<Collection<? extends E>> hasSize(int size) {
        return hasSize(equalTo(size));
    }

    public static <E> Matcher<Collection<? extends E>> hasSize(Matcher<? super Integer> size) {
        return feature(Collection.class, it -> it.size(), size, "a collection with size", "collection size");
    }

    public static <E> Matcher<Iterable<E>> iterableWithSize(int size) {
        return feature(Iterable.class, it -> items(it).size(), equalTo(size), "an iterable with size", "iterable size");
    }

    public static <E> Matcher<Iterable<? extends E>> contains(E... items) {
        return inOrder(equalToEach(items));
    }

    public static <E> Matcher<Iterable<? extends E>> contains(Matcher<? super E> matcher) {
        return inOrder(List.of(matcher));
    }

    public static <E> Matcher<Iterable<? extends E>> contains(Matcher<? super E>... matchers) {
        return inOrder(Arrays.asList(matchers));
    }

    public static <E> Matcher<Iterable<? extends E>> contains(List<Matcher<? super E>> matchers) {
        return inOrder(matchers);
    }

    public static <E> Matcher<Iterable<? extends E>> containsInAnyOrder(E... items) {
        return inAnyOrder(equalToEach(items));
    }

    public static <E> Matcher<Iterable<? extends E>> containsInAnyOrder(Matcher<? super E>... matchers) {
        return inAnyOrder(Arrays.asList(matchers));
    }

    public static <E> Matcher<Iterable<? extends E>> containsInAnyOrder(Collection<Matcher<? super E>> matchers) {
        return inAnyOrder(new ArrayList<Matcher<?>>(matchers));
    }

    private static <T> Matcher<T> inOrder(List<? extends Matcher<?>> matchers) {
        return typed(Iterable.class, () -> "iterable containing " + joined("[", ", ", "]", matchers), actual -> {
            int index = 0;
            for (Object item : actual) {
                if (index == matchers.size()) {
                    return "not matched: " + shown(item);
                }
                if (!matchers.get(index).matches(item)) {
                    return "item " + index + ": " + mismatch(matchers.get(index), item);
                }
                index++;
            }
            return index == matchers.size() ? null : "no item was " + matchers.get(index);
        });
    }

    private static <T> Matcher<T> inAnyOrder(List<? extends Matcher<?>> matchers) {
        return typed(Iterable.class, () -> "iterable with items " + joined("[", ", ", "]", matchers) + " in any order", it -> {
            List<Matcher<?>> unused = new ArrayList<>(matchers);
            for (Object item : it) {
                int index = 0;
                while (index < unused.size() && !unused.get(index).matches(item)) {
                    index++;
                }
                if (index == unused.size()) {
                    return (index == 0 ? "no match for: " : "not matched: ") + shown(item);
                }
                unused.remove(index);
            }
            return unused.isEmpty() ? null : "no item matches: " + joined("", ", ", "", unused) + " in " + listed(it);
        });
    }

    private static List<Object> items(Iterable<?> source) {
        return Elements.<Object>of(source);
    }

    private static String listed(Iterable<?> source) {
        return shown(items(source).toArray());
    }

    // Arrays

    public static <E> Matcher<E[]> arrayWithSize(int size) {
        return feature(Object[].class, array -> array.length, equalTo(size), "an array with size", "array size");
    }

    public static <E> Matcher<E[]> emptyArray() { return arrayWithSize(0); }
    public static <E> Matcher<E[]> arrayContaining(E... items) { return ofArray(inOrder(equalToEach(items))); }

    public static <E> Matcher<E[]> arrayContainingInAnyOrder(E... items) {
        return ofArray(inAnyOrder(equalToEach(items)));
    }

    public static <E> Matcher<E[]> hasItemInArray(E item) { return ofArray(CoreMatchers.<E>hasItem(item)); }

    private static <T> Matcher<T> ofArray(Matcher<?> matcher) {
        return feature(Object[].class, array -> Arrays.asList(array), matcher, "an array like", "array");
    }

    // Maps

    public static <K, V> Matcher<Map<? extends K, ? extends V>> aMapWithSize(int size) {
        return feature(Map.class, map -> map.size(), equalTo(size), "a map with size", "map size");
    }

    public static <K, V> Matcher<Map<? extends K, ? extends V>> anEmptyMap() { return aMapWithSize(0); }
    public static <K> Matcher<Map<? extends K, ?>> hasKey(K key) { return entry(equalTo(key), anything()); }
    public static <K> Matcher<Map<? extends K, ?>> hasKey(Matcher<? super K> key) { return entry(key, anything()); }
    public static <V> Matcher<Map<?, ? extends V>> hasValue(V value) { return entry(anything(), equalTo(value)); }

    public static <V> Matcher<Map<?, ? extends V>> hasValue(Matcher<? super V> value) {
        return entry(anything(), value);
    }

    public static <K, V> Matcher<Map<? extends K, ? extends V>> hasEntry(K key, V value) {
        return entry(equalTo(key), equalTo(value));
    }

    public static <K, V> Matcher<Map<? extends K, ? extends V>> hasEntry(Matcher<? super K> key, Matcher<? super V> value) {
        return entry(key, value);
    }

    private static <T> Matcher<T> entry(Matcher<?> key, Matcher<?> value) {
        return typed(Map.class, () -> "map containing [" + key + "->" + value + "]", actual -> {
            Map<?, ?> map = actual;
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                if (key.matches(entry.getKey()) && value.matches(entry.getValue())) {
                    return null;
                }
            }
            return "map was " + listed(map.entrySet());
        });
    }
}
