package java.util.stream;

import java.util.List;
import racevm.Feed;

/** Hands elements in their order to one thread. In a parallel stream, the stages before it run ahead. */
final class InOrder<T> extends Feed<T> {
    private final Stream<?> pipeline;
    private final Feed<T> source;
    private final long mostWanted;
    private Rounds<T> rounds;
    private Feed<T> ready;

    InOrder(Stream<?> pipeline, Feed<T> source, long mostWanted) {
        this.pipeline = pipeline;
        this.source = source;
        this.mostWanted = mostWanted;
    }

    @Override
    public boolean advance() {
        Spreader spreader = pipeline.spreader();
        return spreader == null ? source.advance() && offer(source.current) : spreader.advance(this);
    }

    boolean advanceInParallel() {
        if (rounds == null) {
            // Without a size, there is no telling how many of the source's elements make those wanted.
            rounds = new Rounds<>(source, true, source.size() == UNKNOWN ? Long.MAX_VALUE : mostWanted);
        }
        while (ready == null || !ready.advance()) {
            List<Feed<T>> batches = rounds.next();
            if (batches.isEmpty()) {
                return false;
            }
            // A source that cannot split is one batch, and may be endless.
            ready = batches.size() == 1
                    ? batches.get(0)
                    : Feed.of(Rounds.<T, List<T>>run(batches, Stages::drain, Stages::joined));
        }
        return offer(ready.current);
    }

    @Override
    public long size() {
        return source.size();
    }
}
