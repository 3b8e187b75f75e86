package racevm;

import java.util.Comparator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** The elements at a range of indices. It splits in the middle. */
public final class IndexSpliterator<T> implements Spliterator<T> {
    private final IntFunction<? extends T> element;
    private final int traits;
    private int next;
    private final int end;

    public IndexSpliterator(int from, int to, int traits, IntFunction<? extends T> element) {
        this.element = element;
        this.traits = traits | SIZED | SUBSIZED;
        next = from;
        end = to;
    }

    public boolean tryAdvance(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        if (next >= end) return false;
        action.accept(element.apply(next++));
        return true;
    }

    public Spliterator<T> trySplit() {
        int start = next, middle = (start + end) >>> 1;
        if (middle <= start) return null;
        next = middle;
        return new IndexSpliterator<T>(start, middle, traits, element);
    }

    public long estimateSize() { return end - next; }

    public int characteristics() { return traits; }

    public Comparator<? super T> getComparator() {
        if (!hasCharacteristics(SORTED)) throw new IllegalStateException();
        return null;
    }
}
