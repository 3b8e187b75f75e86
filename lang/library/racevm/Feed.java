package racevm;

import java.util.Collection;
import java.util.Iterator;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * The elements of a stream, made one at a time when the next stage asks. That runs the program's
 * functions in the order in which a sequential stream of the JDK runs them.
 */
public abstract class Feed<T> {
    public static final long UNKNOWN = -1;

    /** The element that the last successful {@link #advance} found. */
    public T current;

    /** Not to be called again once it has answered false. */
    public abstract boolean advance();

    /** The number of elements, if it is known without making them. Asked before the first advance. */
    public long size() {
        return UNKNOWN;
    }

    public final boolean offer(T element) {
        current = element;
        return true;
    }

    public static <T> Feed<T> of(Collection<T> collection) {
        return new Feed<T>() {
            /** Taken late, so that the stream sees changes made before its terminal operation. */
            private Iterator<T> iterator;

            @Override
            public boolean advance() {
                if (iterator == null) {
                    iterator = collection.iterator();
                }
                return iterator.hasNext() && offer(iterator.next());
            }

            @Override
            public long size() {
                boolean isConcurrent = collection.getClass().getName().startsWith("java.util.concurrent.");
                return isConcurrent ? UNKNOWN : collection.size();
            }
        };
    }

    /** The elements at the positions {@code from} to {@code to} of something that has {@code length}. */
    public static <T> Feed<T> slice(int length, int from, int to, IntFunction<T> element) {
        if (from > to) {
            throw new ArrayIndexOutOfBoundsException("origin(" + from + ") > fence(" + to + ")");
        }
        if (from < 0 || to > length) {
            throw new ArrayIndexOutOfBoundsException(from < 0 ? from : to);
        }
        return new Feed<T>() {
            private int next = from;

            @Override
            public boolean advance() {
                return next < to && offer(element.apply(next++));
            }

            @Override
            public long size() {
                return to - from;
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
