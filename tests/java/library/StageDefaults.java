// CompletionStage's newer methods are default methods.
// racevm run => clean
import java.util.concurrent.*;
import java.util.function.*;

public class StageDefaults<T> implements CompletionStage<T> {
    final CompletableFuture<T> inner;

    StageDefaults(CompletableFuture<T> inner) { this.inner = inner; }

    public <U> CompletionStage<U> thenApply(Function<? super T, ? extends U> f) { return inner.thenApply(f); }
    public <U> CompletionStage<U> thenApplyAsync(Function<? super T, ? extends U> f) { return inner.thenApplyAsync(f); }
    public <U> CompletionStage<U> thenApplyAsync(Function<? super T, ? extends U> f, Executor e) { return inner.thenApplyAsync(f, e); }
    public CompletionStage<Void> thenAccept(Consumer<? super T> f) { return inner.thenAccept(f); }
    public CompletionStage<Void> thenAcceptAsync(Consumer<? super T> f) { return inner.thenAcceptAsync(f); }
    public CompletionStage<Void> thenAcceptAsync(Consumer<? super T> f, Executor e) { return inner.thenAcceptAsync(f, e); }
    public CompletionStage<Void> thenRun(Runnable f) { return inner.thenRun(f); }
    public CompletionStage<Void> thenRunAsync(Runnable f) { return inner.thenRunAsync(f); }
    public CompletionStage<Void> thenRunAsync(Runnable f, Executor e) { return inner.thenRunAsync(f, e); }
    public <U, V> CompletionStage<V> thenCombine(CompletionStage<? extends U> o, BiFunction<? super T, ? super U, ? extends V> f) { return inner.thenCombine(o, f); }
    public <U, V> CompletionStage<V> thenCombineAsync(CompletionStage<? extends U> o, BiFunction<? super T, ? super U, ? extends V> f) { return inner.thenCombineAsync(o, f); }
    public <U, V> CompletionStage<V> thenCombineAsync(CompletionStage<? extends U> o, BiFunction<? super T, ? super U, ? extends V> f, Executor e) { return inner.thenCombineAsync(o, f, e); }
    public <U> CompletionStage<Void> thenAcceptBoth(CompletionStage<? extends U> o, BiConsumer<? super T, ? super U> f) { return inner.thenAcceptBoth(o, f); }
    public <U> CompletionStage<Void> thenAcceptBothAsync(CompletionStage<? extends U> o, BiConsumer<? super T, ? super U> f) { return inner.thenAcceptBothAsync(o, f); }
    public <U> CompletionStage<Void> thenAcceptBothAsync(CompletionStage<? extends U> o, BiConsumer<? super T, ? super U> f, Executor e) { return inner.thenAcceptBothAsync(o, f, e); }
    public CompletionStage<Void> runAfterBoth(CompletionStage<?> o, Runnable f) { return inner.runAfterBoth(o, f); }
    public CompletionStage<Void> runAfterBothAsync(CompletionStage<?> o, Runnable f) { return inner.runAfterBothAsync(o, f); }
    public CompletionStage<Void> runAfterBothAsync(CompletionStage<?> o, Runnable f, Executor e) { return inner.runAfterBothAsync(o, f, e); }
    public <U> CompletionStage<U> applyToEither(CompletionStage<? extends T> o, Function<? super T, U> f) { return inner.applyToEither(o, f); }
    public <U> CompletionStage<U> applyToEitherAsync(CompletionStage<? extends T> o, Function<? super T, U> f) { return inner.applyToEitherAsync(o, f); }
    public <U> CompletionStage<U> applyToEitherAsync(CompletionStage<? extends T> o, Function<? super T, U> f, Executor e) { return inner.applyToEitherAsync(o, f, e); }
    public CompletionStage<Void> acceptEither(CompletionStage<? extends T> o, Consumer<? super T> f) { return inner.acceptEither(o, f); }
    public CompletionStage<Void> acceptEitherAsync(CompletionStage<? extends T> o, Consumer<? super T> f) { return inner.acceptEitherAsync(o, f); }
    public CompletionStage<Void> acceptEitherAsync(CompletionStage<? extends T> o, Consumer<? super T> f, Executor e) { return inner.acceptEitherAsync(o, f, e); }
    public CompletionStage<Void> runAfterEither(CompletionStage<?> o, Runnable f) { return inner.runAfterEither(o, f); }
    public CompletionStage<Void> runAfterEitherAsync(CompletionStage<?> o, Runnable f) { return inner.runAfterEitherAsync(o, f); }
    public CompletionStage<Void> runAfterEitherAsync(CompletionStage<?> o, Runnable f, Executor e) { return inner.runAfterEitherAsync(o, f, e); }
    public <U> CompletionStage<U> thenCompose(Function<? super T, ? extends CompletionStage<U>> f) { return inner.thenCompose(f); }
    public <U> CompletionStage<U> thenComposeAsync(Function<? super T, ? extends CompletionStage<U>> f) { return inner.thenComposeAsync(f); }
    public <U> CompletionStage<U> thenComposeAsync(Function<? super T, ? extends CompletionStage<U>> f, Executor e) { return inner.thenComposeAsync(f, e); }
    public <U> CompletionStage<U> handle(BiFunction<? super T, Throwable, ? extends U> f) { return inner.handle(f); }
    public <U> CompletionStage<U> handleAsync(BiFunction<? super T, Throwable, ? extends U> f) { return inner.handleAsync(f); }
    public <U> CompletionStage<U> handleAsync(BiFunction<? super T, Throwable, ? extends U> f, Executor e) { return inner.handleAsync(f, e); }
    public CompletionStage<T> whenComplete(BiConsumer<? super T, ? super Throwable> f) { return inner.whenComplete(f); }
    public CompletionStage<T> whenCompleteAsync(BiConsumer<? super T, ? super Throwable> f) { return inner.whenCompleteAsync(f); }
    public CompletionStage<T> whenCompleteAsync(BiConsumer<? super T, ? super Throwable> f, Executor e) { return inner.whenCompleteAsync(f, e); }
    public CompletionStage<T> exceptionally(Function<Throwable, ? extends T> f) { return inner.exceptionally(f); }
    public CompletableFuture<T> toCompletableFuture() { return inner.toCompletableFuture(); }

    public static void main(String[] args) {
        Executor noisy = task -> {
            System.out.print("submitted ");
            task.run();
        };
        Function<Throwable, String> name = failure -> failure.getClass().getSimpleName();
        Function<Throwable, CompletionStage<String>> stage = name.andThen(CompletableFuture::completedStage);
        for (int kind = 0; kind < 2; kind++) {
            var source = new StageDefaults<String>(
                    kind == 0 ? CompletableFuture.completedFuture("fine") : CompletableFuture.failedFuture(new Error()));
            for (CompletionStage<String> recovered : java.util.List.of(
                    source.exceptionallyAsync(name), source.exceptionallyAsync(name, noisy),
                    source.exceptionallyCompose(stage), source.exceptionallyComposeAsync(stage),
                    source.exceptionallyComposeAsync(stage, noisy), source.exceptionallyCompose(failure -> null))) {
                System.out.println(recovered.exceptionally(failure -> name.apply(failure.getCause())).toCompletableFuture().join());
            }
        }
    }
}
