package org.assertj.core.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.assertj.core.groups.Tuple;
import racevm.ArrayValues;
import racevm.Elements;

/** Assertions about an iterable or an array, with elements of the type {@code E}. */
public abstract class GroupAssert<S extends GroupAssert<S, A, E>, A, E> extends AbstractAssert<S, A> {
    GroupAssert(A actual) {
        super(actual);
    }

    public void isEmpty() { check(length() == 0, "to be empty"); }
    public void isNullOrEmpty() { check(actual == null || length() == 0, "to be null or empty"); }
    public S isNotEmpty() { return check(length() > 0, "not to be empty"); }
    public S hasSize(int size) { return hasSize(size, size); }
    public S hasSizeGreaterThan(int size) { return hasSize(size + 1, Integer.MAX_VALUE); }
    public S hasSizeGreaterThanOrEqualTo(int size) { return hasSize(size, Integer.MAX_VALUE); }
    public S hasSizeLessThan(int size) { return hasSize(0, size - 1); }
    public S hasSizeLessThanOrEqualTo(int size) { return hasSize(0, size); }
    public S hasSizeBetween(int least, int most) { return hasSize(least, most); }
    public S hasSameSizeAs(Object other) { return hasSize(listOf(other).size()); }

    public S containsAll(Iterable<? extends E> values) { return containsEach(values); }
    public S containsExactlyElementsOf(Iterable<? extends E> values) { return exactly(values); }
    public S containsExactlyInAnyOrderElementsOf(Iterable<? extends E> values) { return inAnyOrder(values); }
    public S hasSameElementsAs(Iterable<? extends E> values) { return only(values); }
    public S containsAnyElementsOf(Iterable<? extends E> values) { return anyOf(values); }
    public S doesNotContainAnyElementsOf(Iterable<? extends E> values) { return noneOf(values); }
    public S isSubsetOf(Iterable<? extends E> values) { return subsetOf(values); }
    public S containsNull() { return containsEach(new Object[1]); }
    public S doesNotContainNull() { return noneOf(new Object[1]); }
    public S isSorted() { return isSortedAccordingTo((first, second) -> ((Comparable<E>) first).compareTo(second)); }

    public S allMatch(Predicate<? super E> test) {
        return check(count(test) == length(), "to have only elements that match");
    }

    public S allMatch(Predicate<? super E> test, String name) {
        return check(count(test) == length(), "to all match", name);
    }

    public S anyMatch(Predicate<? super E> test) { return check(count(test) > 0, "to have an element that matches"); }
    public S noneMatch(Predicate<? super E> test) { return check(count(test) == 0, "to have no element that matches"); }
    public S anySatisfy(Consumer<? super E> requirement) { return anyMatch(it -> meets(it, requirement)); }
    public S anySatisfy(ThrowingConsumer<? super E> requirement) { return anyMatch(it -> meets(it, requirement)); }
    public S noneSatisfy(Consumer<? super E> requirement) { return noneMatch(it -> meets(it, requirement)); }
    public S noneSatisfy(ThrowingConsumer<? super E> requirement) { return noneMatch(it -> meets(it, requirement)); }

    public S allSatisfy(ThrowingConsumer<? super E> requirement) {
        return allSatisfy((Consumer<? super E>) requirement);
    }

    public S allSatisfy(Consumer<? super E> requirement) {
        elements().forEach(requirement);
        return myself;
    }

    public S doesNotHaveDuplicates() {
        List<E> elements = elements();
        Set<Object> seen = new HashSet<>();
        for (E element : elements) {
            check(seen.add(keyOf(element)), "to have no duplicates, but it has more than one", element);
        }
        return myself;
    }

    public S isSortedAccordingTo(Comparator<? super E> order) {
        List<E> elements = elements();
        for (int i = 1; i < elements.size(); i++) {
            check(order.compare(elements.get(i - 1), elements.get(i)) <= 0, "to be sorted, but it is not at the index", i);
        }
        return myself;
    }

    public ObjectAssert<E> first() { return element(0); }
    public ObjectAssert<E> last() { return element(length() - 1); }
    public ObjectAssert<E> singleElement() { return hasSize(1).first(); }

    public ObjectAssert<E> element(int index) {
        hasSizeGreaterThan(Math.max(0, index));
        return about(new ObjectAssert<E>(elements().get(index)));
    }

    public <P> ListAssert<P> extracting(Function<? super E, P> part) {
        List<P> parts = new ArrayList<>();
        elements().forEach(element -> parts.add(part.apply(element)));
        return about(new ListAssert<P>(parts));
    }

    public <P> ListAssert<P> map(Function<? super E, P> part) { return extracting(part); }

    public ListAssert<Tuple> extracting(Function<? super E, ?>... parts) {
        return this.<Tuple>map(element -> new Tuple(Arrays.stream(parts).map(it -> (Object) it.apply(element)).toArray()));
    }

    public <P> ListAssert<P> flatExtracting(Function<? super E, ? extends Collection<P>> parts) {
        List<P> all = new ArrayList<>();
        elements().forEach(element -> all.addAll(parts.apply(element)));
        return about(new ListAssert<P>(all));
    }

    public IntegerAssert size() { return about(new IntegerAssert(length())); }
    public S hasOnlyElementsOfType(Class<?> type) { return allMatch(type::isInstance, type.getName()); }

    public ListAssert<E> filteredOn(Predicate<? super E> test) {
        List<E> kept = elements();
        kept.removeIf(element -> !test.test(element));
        return about(new ListAssert<E>(kept));
    }

    // These take an iterable or an array of any type.

    S containsEach(Object values) {
        List<Object> wanted = listOf(values);
        check(!wanted.isEmpty() || values instanceof Iterable || length() == 0, "to be empty");
        return check(without(wanted, elements()).isEmpty(), "to contain", wanted);
    }

    S exactly(Object values) {
        List<Object> wanted = listOf(values);
        boolean holds = ArrayValues.areEqual(elements().toArray(), wanted.toArray());
        return check(holds, "to contain exactly (and in same order)", wanted);
    }

    S inAnyOrder(Object values) {
        List<Object> wanted = listOf(values), unused = new ArrayList<>(wanted);
        unused.replaceAll(GroupAssert::keyOf);
        boolean holds = true;
        for (E element : elements()) {
            holds &= unused.remove(keyOf(element));
        }
        return check(holds && unused.isEmpty(), "to contain exactly in any order", wanted);
    }

    S only(Object values) {
        List<?> wanted = listOf(values), elements = elements();
        return check(without(wanted, elements).isEmpty() && without(elements, wanted).isEmpty(), "to contain only", wanted);
    }

    S onlyOnce(Object values) {
        for (Object wanted : listOf(values)) {
            check(count(element -> ArrayValues.areEqual(element, wanted)) == 1, "to contain exactly once", wanted);
        }
        return myself;
    }

    S subsetOf(Object values) {
        return check(without(elements(), listOf(values)).isEmpty(), "to be a subset of", values);
    }

    S anyOf(Object values) {
        List<Object> wanted = listOf(values);
        return check(without(wanted, elements()).size() < wanted.size(), "to contain at least one of", wanted);
    }

    S noneOf(Object values) {
        List<Object> unwanted = listOf(values);
        return check(without(unwanted, elements()).size() == unwanted.size(), "not to contain", unwanted);
    }

    S inSequence(Object values) {
        return check(Collections.indexOfSubList(elements(), listOf(values)) >= 0, "to contain the sequence", values);
    }

    S inSubsequence(Object values) {
        List<Object> wanted = listOf(values);
        int found = 0;
        for (E element : elements()) {
            found += found < wanted.size() && ArrayValues.areEqual(element, wanted.get(found)) ? 1 : 0;
        }
        return check(found == wanted.size(), "to contain the subsequence", wanted);
    }

    S atStart(Object values) {
        return check(Collections.indexOfSubList(elements(), listOf(values)) == 0, "to start with", values);
    }

    S atEnd(Object values) {
        List<?> wanted = listOf(values), elements = elements();
        int at = Collections.lastIndexOfSubList(elements, wanted);
        return check(at >= 0 && at + wanted.size() == elements.size(), "to end with", wanted);
    }

    private S hasSize(int least, int most) {
        int size = length();
        String wanted = least == most ? "" + least : most == Integer.MAX_VALUE ? least + " or more" : least + " to " + most;
        return check(least <= size && size <= most, "to have the size " + wanted + ", but it has " + size);
    }

    /** A concurrent collection's size orders nothing, whereas going through its elements would. */
    private int length() {
        return value() instanceof Collection<?> collection ? collection.size() : elements().size();
    }

    private List<E> elements() {
        return listOf(value());
    }

    private int count(Predicate<? super E> test) {
        List<E> matching = elements();
        matching.removeIf(element -> !test.test(element));
        return matching.size();
    }

    private static <T> List<T> listOf(Object group) {
        return group instanceof Iterable ? Elements.<T>of((Iterable<T>) group) : ArrayValues.<T>toList(group);
    }

    /** Arrays count as equal if their elements are. */
    private static Object keyOf(Object element) {
        return ArrayValues.isArray(element) ? ArrayValues.toList(element) : element;
    }

    private static List<Object> without(List<?> values, List<?> removed) {
        List<Object> rest = new ArrayList<>(values);
        rest.removeIf(value -> has(removed, value));
        return rest;
    }
}
