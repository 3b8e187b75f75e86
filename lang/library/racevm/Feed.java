package racevm;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/**
 * The elements of a stream, made one at a time when the next stage asks. That runs the program's
 * functions in the order in which a sequential stream of the JDK runs them.
 */
public abstract class Feed<T> {
    public static final long UNKNOWN = -1;

    /** The element that the last successful {@link #advance} found. */
    public T current;

    private boolean isDrained;

    /** Not to be called again once it has answered false. */
    public abstract boolean advance();

    /** The number of elements, if it is known without making them. Asked before the first advance. */
    public long size() {
        return UNKNOWN;
    }

    /** The number of elements at the source that batches are cut from. Asked before the first batch. */
    public long span() {
        return size();
    }

    /**
     * Cuts off what comes of about {@code count} of the source's next elements, for another thread to work
     * through. Null at the end. A feed is either advanced or cut up, never both.
     */
    public Feed<T> batch(long count) {
        List<T> elements = new ArrayList<>();
        while (!isDrained && elements.size() < count) {
            isDrained = !advance();
            if (!isDrained) {
                elements.add(current);
            }
        }
        return elements.isEmpty() ? null : of(elements);
    }

    public final boolean offer(T element) {
        current = element;
        return true;
    }

    public static <T> Feed<T> of(List<T> elements) {
        return range(0, elements.size() - 1, at -> elements.get((int) at));
    }

    /** The elements at the positions {@code from} to {@code to} of something that has {@code length}. */
    public static <T> Feed<T> slice(int length, int from, int to, IntFunction<T> element) {
        checkSlice(length, from, to);
        return range(from, to - 1, at -> element.apply((int) at));
    }

    public static void checkSlice(int length, int from, int to) {
        if (from > to) {
            throw new ArrayIndexOutOfBoundsException("origin(" + from + ") > fence(" + to + ")");
        }
        if (from < 0 || to > length) {
            throw new ArrayIndexOutOfBoundsException(from < 0 ? from : to);
        }
    }

    /** An element for each number from {@code first} up to and including {@code last}. */
    public static <T> Feed<T> range(long first, long last, LongFunction<T> element) {
        return new Feed<T>() {
            private long next = first;
            private boolean isOver = first > last;

            @Override
            public boolean advance() {
                if (isOver) {
                    return false;
                }
                isOver = next == last;
                return offer(element.apply(next++));
            }

            @Override
            public long size() {
                return isOver ? 0 : last - first + 1 > 0 ? last - first + 1 : UNKNOWN;
            }

            @Override
            public Feed<T> batch(long count) {
                if (isOver) {
                    return null;
                }
                long start = next;
                isOver = Long.compareUnsigned(last - start, count) < 0;
                next += count;
                return range(start, isOver ? last : next - 1, element);
            }
        };
    }

    public static <T> Feed<T> repeat(long count, Supplier<? extends T> supplier) {
        if (count < 0) {
            throw new IllegalArgumentException("size must be non-negative");
        }
        return new Feed<T>() {
            private long made;

            @Override
            public boolean advance() {
                return made++ < count && offer(supplier.get());
            }

            @Override
            public long size() {
                return count;
            }
        };
    }

    /** The supplier's answers up to its first null. */
    public static <T> Feed<T> untilNull(Supplier<T> supplier) {
        return new Feed<T>() {
            @Override
            public boolean advance() {
                return offer(supplier.get()) && current != null;
            }
        };
    }
}
