package java.util.stream;

import java.util.LinkedList;
import java.util.List;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import racevm.Feed;

/** The stage that runs a gatherer. What the gatherer pushes for one element waits here for the next stage. */
final class Gathering<T, A, R> extends Feed<R> implements Gatherer.Downstream<R> {
    static final BinaryOperator<?> NO_COMBINER = (left, right) -> {
        throw new UnsupportedOperationException("This combiner cannot be used!");
    };

    record Parts<T, A, R>(
            Supplier<A> initializer,
            Gatherer.Integrator<A, T, R> integrator,
            BinaryOperator<A> combiner,
            BiConsumer<A, Gatherer.Downstream<? super R>> finisher)
            implements Gatherer<T, A, R> {}

    private final Stream<?> pipeline;
    private final Feed<T> source;
    private final Gatherer<T, A, R> gatherer;
    private final Queue<R> pushed = new LinkedList<>();
    private Gatherer.Integrator<A, T, R> integrator;
    private A state;
    private boolean wantsMore = true;
    private boolean isFinished;

    /** Null unless batches are gathered in parallel, each with a state of its own. */
    private Rounds<T> rounds;

    private Gathering(Stream<?> pipeline, Feed<T> source, Gatherer<T, A, R> gatherer) {
        this.pipeline = pipeline;
        this.source = source;
        this.gatherer = gatherer;
    }

    static <T, A, R> Feed<R> of(Stream<?> pipeline, Feed<? extends T> source, Gatherer<T, A, R> gatherer) {
        return new Gathering<T, A, R>(pipeline, (Feed<T>) source, gatherer);
    }

    @Override
    public boolean push(R element) {
        return pushed.add(element);
    }

    @Override
    public boolean advance() {
        if (integrator == null) {
            begin();
            if (pipeline.isParallel() && gatherer.combiner() != NO_COMBINER) {
                rounds = new Rounds<>(source, true, Long.MAX_VALUE);
            }
        }
        while (pushed.isEmpty() && !isFinished) {
            if (!(rounds == null ? integrateNext() : integrateRound())) {
                isFinished = true;
                gatherer.finisher().accept(state, this);
            }
        }
        return !pushed.isEmpty() && offer(pushed.remove());
    }

    private void begin() {
        state = gatherer.initializer().get();
        integrator = gatherer.integrator();
    }

    /** This and the next answer whether more may follow. */
    private boolean integrateNext() {
        return source.advance() && (wantsMore = integrator.integrate(state, source.current, this));
    }

    private boolean integrateRound() {
        List<Feed<T>> batches = rounds.next();
        return !batches.isEmpty()
                && append(Rounds.<T, Gathering<T, A, R>>run(batches, this::gatherApart, Gathering::append)).wantsMore;
    }

    private Gathering<T, A, R> gatherApart(Feed<T> batch) {
        Gathering<T, A, R> part = new Gathering<T, A, R>(pipeline, batch, gatherer);
        part.begin();
        while (part.integrateNext()) {}
        return part;
    }

    private Gathering<T, A, R> append(Gathering<T, A, R> later) {
        if (wantsMore) {
            state = gatherer.combiner().apply(state, later.state);
            pushed.addAll(later.pushed);
            wantsMore = later.wantsMore;
        }
        return this;
    }

    /** A sequential gatherer that gives what {@code first} pushes to {@code second}. */
    static <T, A, R, B, S> Gatherer<T, ?, S> chain(
            Gatherer<T, A, ? extends R> first, Gatherer<R, B, ? extends S> second) {
        class Both {
            final A firstState = first.initializer().get();
            final B secondState = second.initializer().get();
            boolean secondGoesOn = true;

            Gatherer.Downstream<R> into(Gatherer.Downstream<? super S> downstream) {
                return element -> secondGoesOn
                        && (secondGoesOn = second.integrator().integrate(secondState, element, downstream));
            }
        }
        return Gatherer.<T, Both, S>ofSequential(
                () -> new Both(),
                (both, element, downstream) ->
                        first.integrator().integrate(both.firstState, element, both.into(downstream))
                                && both.secondGoesOn,
                (both, downstream) -> {
                    first.finisher().accept(both.firstState, both.into(downstream));
                    second.finisher().accept(both.secondState, downstream);
                });
    }
}
