package java.util.concurrent;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import racevm.Boot;
import racevm.Failures;
import racevm.Require;
import racevm.Untracked;

/** Turns each kind of stage into a Dependent: one that follows a future of T and completes a future of R. */
@Untracked
final class Stage<T, R> {
    private final CompletableFuture<T> source;
    private final CompletableFuture<R> target;

    /** Null if the stage runs in whichever thread makes it ready. */
    private final Executor executor;

    Stage(CompletableFuture<T> source, Executor executor) {
        this.source = source;
        this.executor = executor;
        target = source.newIncompleteFuture();
    }

    /** A balanced tree of pairs, so that the leftmost failure wins. */
    static CompletableFuture<Void> allOf(CompletableFuture<?>[] futures, int from, int to) {
        if (from == to) {
            return CompletableFuture.completedFuture(null);
        }
        int middle = (from + to) >>> 1;
        CompletableFuture<Void> all = new CompletableFuture<>();
        Dependent dependent = new Dependent(all, null, done -> null);
        dependent.first = to - from <= 2 ? Require.nonNull(futures[from]) : allOf(futures, from, middle);
        dependent.second = to - from <= 2 ? Require.nonNull(futures[to - 1]) : allOf(futures, middle, to);
        dependent.needsBoth = true;
        dependent.start();
        return all;
    }

    private Dependent dependent(Object programsFunction, Dependent.Action action) {
        Require.nonNull(programsFunction);
        Dependent dependent = new Dependent(target, executor, action);
        dependent.first = source;
        return dependent;
    }

    private CompletableFuture<R> start(Dependent dependent) {
        dependent.start();
        return target;
    }

    private CompletableFuture<R> startWith(CompletionStage<?> other, boolean needsBoth, Dependent dependent) {
        dependent.second = other.toCompletableFuture();
        dependent.needsBoth = needsBoth;
        if (!needsBoth) {
            source.enterRace();
            dependent.second.enterRace();
        }
        return start(dependent);
    }

    private CompletableFuture<R> startOnAnyOutcome(Dependent dependent) {
        dependent.seesFailures = true;
        return start(dependent);
    }

    /** For a function of the program. */
    private Throwable readFailure() {
        Failures.read(source.failure);
        return source.failure;
    }

    @SuppressWarnings("unchecked")
    private T valueOf(CompletableFuture<?> done) {
        return (T) done.value;
    }

    private Dependent forFunction(Function<? super T, ?> function) {
        return dependent(function, done -> function.apply(valueOf(done)));
    }

    private Dependent forConsumer(Consumer<? super T> action) {
        return dependent(action, done -> {
            action.accept(valueOf(done));
            return null;
        });
    }

    private Dependent forRunnable(Runnable action) {
        return dependent(action, done -> {
            action.run();
            return null;
        });
    }

    private Object follow(CompletionStage<?> stage) {
        stage.toCompletableFuture().relayTo(target);
        return Dependent.LATER;
    }

    CompletableFuture<R> applying(Function<? super T, ?> function) {
        return start(forFunction(function));
    }

    CompletableFuture<R> accepting(Consumer<? super T> action) {
        return start(forConsumer(action));
    }

    CompletableFuture<R> running(Runnable action) {
        return start(forRunnable(action));
    }

    <U> CompletableFuture<R> combining(
            CompletionStage<? extends U> other, BiFunction<? super T, ? super U, ?> function) {
        CompletableFuture<? extends U> second = other.toCompletableFuture();
        return startWith(second, true, dependent(function, done -> function.apply(source.value, second.value)));
    }

    <U> CompletableFuture<R> acceptingBoth(
            CompletionStage<? extends U> other, BiConsumer<? super T, ? super U> action) {
        CompletableFuture<? extends U> second = other.toCompletableFuture();
        return startWith(second, true, dependent(action, done -> {
            action.accept(source.value, second.value);
            return null;
        }));
    }

    CompletableFuture<R> runningAfterBoth(CompletionStage<?> other, Runnable action) {
        return startWith(other, true, forRunnable(action));
    }

    CompletableFuture<R> applyingToEither(CompletionStage<?> other, Function<? super T, ?> function) {
        return startWith(other, false, forFunction(function));
    }

    CompletableFuture<R> acceptingEither(CompletionStage<?> other, Consumer<? super T> action) {
        return startWith(other, false, forConsumer(action));
    }

    CompletableFuture<R> runningAfterEither(CompletionStage<?> other, Runnable action) {
        return startWith(other, false, forRunnable(action));
    }

    CompletableFuture<R> composing(Function<? super T, ? extends CompletionStage<R>> function) {
        return start(dependent(function, done -> follow(function.apply(source.value))));
    }

    CompletableFuture<R> handling(BiFunction<? super T, Throwable, ?> function) {
        return startOnAnyOutcome(dependent(function, done -> function.apply(source.value, readFailure())));
    }

    CompletableFuture<R> observing(BiConsumer<? super T, ? super Throwable> action) {
        return startOnAnyOutcome(dependent(action, done -> observe(action)));
    }

    /** The source's own failure counts for more than one of the action. */
    private Object observe(BiConsumer<? super T, ? super Throwable> action) {
        Throwable failure = readFailure();
        try {
            action.accept(source.value, failure);
        } catch (Throwable thrown) {
            if (failure == null) {
                throw thrown;
            }
            if (thrown != failure) {
                Boot.taskFailed(thrown);
                failure.addSuppressed(thrown);
            }
        }
        if (failure != null) {
            throw Dependent.wrap(failure);
        }
        return source.value;
    }

    CompletableFuture<R> recovering(Function<Throwable, ?> function) {
        return startOnAnyOutcome(
                dependent(function, done -> source.failure == null ? done.value : function.apply(readFailure())));
    }

    CompletableFuture<R> recoveringWithStage(Function<Throwable, ? extends CompletionStage<R>> function) {
        Dependent dependent = dependent(
                function, done -> source.failure == null ? done.value : follow(function.apply(readFailure())));
        dependent.submitsOnlyFailures = true;
        return startOnAnyOutcome(dependent);
    }
}
