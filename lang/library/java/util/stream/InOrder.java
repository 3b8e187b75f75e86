package java.util.stream;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import racevm.Feed;

/** Hands elements in their order to one thread. In a parallel stream, the stages before it run ahead. */
final class InOrder<T> extends Feed<T> {
    private final Stream<?> pipeline;
    private final Feed<T> source;
    private final long mostWanted;
    private Rounds<T> rounds;
    private Iterator<T> ready = Collections.emptyIterator();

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
        while (!ready.hasNext()) {
            List<Feed<T>> batches = rounds.next();
            if (batches.isEmpty()) {
                return false;
            }
            ready = Rounds.<T, List<T>>run(batches, Stages::drain, Stages::joined).iterator();
        }
        return offer(ready.next());
    }

    @Override
    public long size() {
        return source.size();
    }
}
