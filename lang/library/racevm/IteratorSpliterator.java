package racevm;

import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Consumer;

/** A spliterator over an iterator. It takes the iterator at its first use, and so sees earlier changes. */
public final class IteratorSpliterator<T> extends BatchSpliterator<T> {
    private final Comparator<? super T> order;
    private final Collection<? extends T> source;
    private Iterator<? extends T> iterator;

    /** {@code order} is for a source that is SORTED. One that is not {@code counted} is never asked for its size. */
    public IteratorSpliterator(
            Collection<? extends T> source, boolean counted, int traits, Comparator<? super T> order) {
        super(counted ? 0 : UNKNOWN, traits);
        this.source = Objects.requireNonNull(source);
        this.order = order;
    }

    public IteratorSpliterator(Iterator<? extends T> iterator, long estimate, int traits) {
        super(estimate, traits);
        this.iterator = Objects.requireNonNull(iterator);
        source = null;
        order = null;
    }

    private void bind() {
        if (iterator != null) return;
        iterator = source.iterator();
        if (estimate != UNKNOWN) estimate = source.size();
    }

    public boolean tryAdvance(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        bind();
        if (!iterator.hasNext()) return false;
        action.accept(iterator.next());
        return true;
    }

    public long estimateSize() {
        bind();
        return estimate;
    }

    public Comparator<? super T> getComparator() {
        if (!hasCharacteristics(SORTED)) throw new IllegalStateException();
        return order;
    }
}
