package java.util;

import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import racevm.Mark;

/** A group of elements. */
@Mark.Container
public interface Collection<E> extends Iterable<E> {
    @Mark.LooksAtSize int size();
    @Mark.LooksAtSize boolean isEmpty();
    @Mark.LooksAtKey boolean contains(Object item);
    boolean containsAll(Collection<?> items);
    Iterator<E> iterator();
    Object[] toArray();
    <T> T[] toArray(T[] target);

    @Mark.Adds boolean add(E item);
    boolean addAll(Collection<? extends E> items);
    @Mark.Removes boolean remove(Object item);
    boolean removeAll(Collection<?> items);
    boolean retainAll(Collection<?> items);
    void clear();

    boolean equals(Object other);
    int hashCode();

    default <T> T[] toArray(IntFunction<T[]> newArray) {
        T[] empty = newArray.apply(0);
        return toArray(empty);
    }

    default boolean removeIf(Predicate<? super E> unwanted) {
        Objects.requireNonNull(unwanted);
        boolean changed = false;
        for (Iterator<E> cursor = iterator(); cursor.hasNext(); ) {
            if (!unwanted.test(cursor.next())) continue;
            cursor.remove();
            changed = true;
        }
        return changed;
    }

    default Spliterator<E> spliterator() { return Spliterators.spliterator(this, 0); }

    default Stream<E> stream() { return new Stream<E>(spliterator()); }

    default Stream<E> parallelStream() { return new Stream<E>(spliterator()).parallel(); }
}
