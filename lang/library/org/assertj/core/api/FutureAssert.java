package org.assertj.core.api;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Assertions about a future. Those that speak of completion are for a {@code CompletableFuture}. */
public class FutureAssert<V> extends AbstractAssert<FutureAssert<V>, Future<V>> {
    public FutureAssert(Future<V> actual) {
        super(actual);
    }

    public FutureAssert<V> isDone() { return check(value().isDone(), "to be done"); }
    public FutureAssert<V> isNotDone() { return check(!value().isDone(), "not to be done"); }
    public FutureAssert<V> isCancelled() { return check(value().isCancelled(), "to be cancelled"); }
    public FutureAssert<V> isNotCancelled() { return check(!value().isCancelled(), "not to be cancelled"); }
    public FutureAssert<V> isCompleted() { return check(hasResult(), "to be completed"); }
    public FutureAssert<V> isNotCompleted() { return check(!hasResult(), "not to be completed"); }
    public FutureAssert<V> isCompletedExceptionally() { return check(hasFailed(), "to be completed exceptionally"); }
    public FutureAssert<V> isNotCompletedExceptionally() { return check(!hasFailed(), "not to have failed"); }

    public ObjectAssert<V> succeedsWithin(Duration limit) {
        return succeedsWithin(limit.toNanos(), TimeUnit.NANOSECONDS);
    }

    public FutureAssert<V> isCompletedWithValue(V expected) {
        about(new ObjectAssert<V>(((CompletableFuture<V>) isCompleted().actual).join())).isEqualTo(expected);
        return this;
    }

    public ObjectAssert<V> succeedsWithin(long timeout, TimeUnit unit) {
        try {
            return about(new ObjectAssert<V>(value().get(timeout, unit)));
        } catch (InterruptedException | ExecutionException | TimeoutException | CancellationException failure) {
            throw new AssertionError(message("\nExpecting the future to succeed in time, but got " + failure), failure);
        }
    }

    private boolean hasResult() {
        return value().isDone() && !hasFailed();
    }

    private boolean hasFailed() {
        return ((CompletableFuture<V>) value()).isCompletedExceptionally();
    }
}
