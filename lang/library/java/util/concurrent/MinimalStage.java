package java.util.concurrent;

import java.util.function.Supplier;
import racevm.Concurrent;

/** A future that refuses all but the methods of CompletionStage. */
@Concurrent
final class MinimalStage<T> extends CompletableFuture<T> {
    public <U> CompletableFuture<U> newIncompleteFuture() { return new MinimalStage<U>(); }
    public CompletableFuture<T> toCompletableFuture() { return relayTo(new CompletableFuture<T>()); }

    public T get() { throw refusal(); }
    public T get(long timeout, TimeUnit unit) { throw refusal(); }
    public T getNow(T fallback) { throw refusal(); }
    public T join() { throw refusal(); }
    public boolean complete(T result) { throw refusal(); }
    public boolean completeExceptionally(Throwable thrown) { throw refusal(); }
    public boolean cancel(boolean mayInterrupt) { throw refusal(); }
    public void obtrudeValue(T result) { throw refusal(); }
    public void obtrudeException(Throwable thrown) { throw refusal(); }
    public boolean isDone() { throw refusal(); }
    public boolean isCancelled() { throw refusal(); }
    public boolean isCompletedExceptionally() { throw refusal(); }
    public int getNumberOfDependents() { throw refusal(); }
    public CompletableFuture<T> completeAsync(Supplier<? extends T> supplier) { throw refusal(); }
    public CompletableFuture<T> completeAsync(Supplier<? extends T> supplier, Executor executor) { throw refusal(); }
    public CompletableFuture<T> orTimeout(long timeout, TimeUnit unit) { throw refusal(); }
    public CompletableFuture<T> completeOnTimeout(T fallback, long timeout, TimeUnit unit) { throw refusal(); }

    private static RuntimeException refusal() {
        return new UnsupportedOperationException();
    }
}
