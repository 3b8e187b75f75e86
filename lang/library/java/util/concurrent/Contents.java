package java.util.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Uses a collection for system code. This class is plain, so each call of a concurrent collection is a
 * step of its own, as it would be in the program.
 */
final class Contents {
    private Contents() {}

    /** What an iterator yields. */
    static Object[] of(Iterable<?> items) {
        List<Object> all = new ArrayList<>();
        for (Object item : items) {
            all.add(item);
        }
        return all.toArray();
    }

    static Object[] toArray(Collection<?> items) {
        return items.toArray();
    }

    static <E> void add(Collection<? super E> sink, E item) {
        sink.add(item);
    }

    static Object[] copyOf(Object[] items) {
        return items.clone();
    }

    /** Tests whether an item is in the collection, or whether it is not. */
    static <E> Predicate<E> membership(Collection<?> items, boolean wanted) {
        Objects.requireNonNull(items);
        return item -> items.contains(item) == wanted;
    }

    static <E> boolean removeOneByOne(Iterable<E> items, Predicate<? super E> unwanted) {
        boolean changed = false;
        for (Iterator<E> cursor = items.iterator(); cursor.hasNext(); ) {
            if (unwanted.test(cursor.next())) {
                cursor.remove();
                changed = true;
            }
        }
        return changed;
    }

    /** A spliterator over the array that the collection gives at its first use. */
    static <E> Spliterator<E> lateSnapshot(Collection<E> items, int traits) {
        return new Spliterator<E>() {
            private Spliterator<E> snapshot;

            private Spliterator<E> snapshot() {
                return snapshot != null ? snapshot : (snapshot = Spliterators.<E>spliterator(items.toArray(), traits));
            }

            public boolean tryAdvance(Consumer<? super E> action) { return snapshot().tryAdvance(action); }
            public Spliterator<E> trySplit() { return snapshot().trySplit(); }
            public long estimateSize() { return snapshot().estimateSize(); }
            public int characteristics() { return traits | SIZED | SUBSIZED; }
        };
    }

    static String text(Collection<?> items) {
        StringBuilder text = new StringBuilder("[");
        String separator = "";
        for (Object item : items.toArray()) {
            text.append(separator).append(item == items ? "(this Collection)" : String.valueOf(item));
            separator = ", ";
        }
        return text.append("]").toString();
    }
}
