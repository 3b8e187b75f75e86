package java.util.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import racevm.FailsFast;
import racevm.Feed;

/** The elements of a spliterator. Its batches are those that the spliterator splits off. */
final class SpliteratorFeed<T> extends Feed<T> implements Consumer<T> {
    private Spliterator<T> source;

    /** What batches are cut from, the earliest part last. Null before the first batch. */
    private List<Spliterator<T>> parts;

    /** Asked for the source at its first use, if there is none. */
    private Supplier<? extends Spliterator<T>> supplier;

    SpliteratorFeed(Spliterator<T> source) {
        this.source = source;
    }

    SpliteratorFeed(Supplier<? extends Spliterator<T>> supplier) {
        this.supplier = supplier;
    }

    private Spliterator<T> source() {
        return source != null ? source : (source = supplier.get());
    }

    @Override
    public void accept(T element) {
        current = element;
    }

    @Override
    public boolean advance() {
        if (source().tryAdvance(this)) {
            return true;
        }
        // This is where a collection's spliterator notices a change made while its last element was in use.
        if (source instanceof FailsFast checked) {
            checked.expectNoChange();
        }
        return false;
    }

    @Override
    public long size() {
        return source().getExactSizeIfKnown();
    }

    @Override
    public long span() {
        long estimate = source().estimateSize();
        return estimate == Long.MAX_VALUE ? UNKNOWN : estimate;
    }

    @Override
    public Feed<T> batch(long count) {
        if (parts == null) {
            parts = new ArrayList<>();
            parts.add(source());
        }
        if (parts.isEmpty()) {
            return null;
        }
        Spliterator<T> part = parts.remove(parts.size() - 1);
        // Halving ends up to twice below the limit, so the limit is set a little higher than what is wanted.
        for (Spliterator<T> prefix; part.estimateSize() > count + count / 3 && (prefix = part.trySplit()) != null; ) {
            parts.add(part);
            part = prefix;
        }
        return new SpliteratorFeed<T>(part);
    }
}
