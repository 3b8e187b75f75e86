package racevm;

import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;

/** A spliterator that cannot jump ahead. It splits by reading a batch into an array, a longer one each time. */
public abstract class BatchSpliterator<T> implements Spliterator<T> {
    static final long UNKNOWN = Long.MAX_VALUE;

    private static final int BATCH_GROWTH = 1 << 10;
    private static final int LONGEST_BATCH = 1 << 25;

    private final int traits;
    private int batchLength;
    long estimate;

    protected BatchSpliterator(long estimate, int traits) {
        this.estimate = estimate;
        this.traits = traits;
    }

    public Spliterator<T> trySplit() {
        long left = estimateSize();
        if (left <= 1) return null;
        long wanted = Math.min(Math.min(left, batchLength + BATCH_GROWTH), LONGEST_BATCH);
        List<T> batch = new ArrayList<T>();
        Consumer<T> keep = batch::add;
        while (batch.size() < wanted && tryAdvance(keep)) {}
        if (batch.isEmpty()) return null;
        batchLength = batch.size();
        if (estimate != UNKNOWN) estimate -= batchLength;
        return new IndexSpliterator<T>(0, batchLength, characteristics(), batch::get);
    }

    public long estimateSize() { return estimate; }

    public int characteristics() { return traits; }
}
