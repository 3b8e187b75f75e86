package java.util.concurrent;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import racevm.Concurrent;
import racevm.Failures;
import racevm.Require;
import racevm.Tracked;
import racevm.Untracked;
import racevm.Vm;
import racevm.Waits;

/** Completing a future is ordered before its dependent stages, and before whoever learns of the completion. */
@Concurrent
public class CompletableFuture<T> implements Future<T>, CompletionStage<T> {
    boolean completed;
    T value;
    Throwable failure;
    Dependent.Link dependents;
    private boolean isRival;

    public interface AsynchronousCompletionTask {}

    public CompletableFuture() {}

    // Making futures

    public static <U> CompletableFuture<U> supplyAsync(Supplier<U> supplier) {
        return supplyAsync(supplier, ForkJoinPool.commonPool());
    }

    public static <U> CompletableFuture<U> supplyAsync(Supplier<U> supplier, Executor executor) {
        return new CompletableFuture<U>().completeAsync(supplier, executor);
    }

    public static CompletableFuture<Void> runAsync(Runnable action) {
        return runAsync(action, ForkJoinPool.commonPool());
    }

    public static CompletableFuture<Void> runAsync(Runnable action, Executor executor) {
        Require.nonNull(action);
        Supplier<Void> supplier = () -> {
            action.run();
            return null;
        };
        return supplyAsync(supplier, executor);
    }

    @Untracked
    public static <U> CompletableFuture<U> completedFuture(U value) {
        return new CompletableFuture<U>().settled(value, null);
    }

    @Untracked
    public static <U> CompletableFuture<U> failedFuture(Throwable failure) {
        return new CompletableFuture<U>().settled(null, Require.nonNull(failure));
    }

    @Untracked
    public static <U> CompletionStage<U> completedStage(U value) {
        return new MinimalStage<U>().settled(value, null);
    }

    @Untracked
    public static <U> CompletionStage<U> failedStage(Throwable failure) {
        return new MinimalStage<U>().settled(null, Require.nonNull(failure));
    }

    final CompletableFuture<T> settled(T result, Throwable thrown) {
        settle(result, thrown);
        return this;
    }

    public static CompletableFuture<Void> allOf(CompletableFuture<?>... futures) {
        return Stage.allOf(Tracked.copyOf(futures), 0, futures.length);
    }

    @SuppressWarnings("unchecked")
    public static CompletableFuture<Object> anyOf(CompletableFuture<?>... sources) {
        CompletableFuture<?>[] futures = Tracked.copyOf(sources);
        if (futures.length == 1) {
            return (CompletableFuture<Object>) futures[0].relayTo(futures[0].newIncompleteFuture());
        }
        for (CompletableFuture<?> future : futures) {
            future.enterRace();
        }
        CompletableFuture<Object> first = new CompletableFuture<>();
        for (int i = 0; i < futures.length && !first.completed; i++) {
            futures[i].relayTo(first);
            Vm.switchPoint();
        }
        return first;
    }

    /** Only the first of several futures counts, so the failure of this one may well go unread. */
    final void enterRace() {
        isRival = true;
        Failures.read(failure);
    }

    public CompletableFuture<T> copy() {
        return relayTo(newIncompleteFuture());
    }

    public CompletionStage<T> minimalCompletionStage() {
        return relayTo(new MinimalStage<T>());
    }

    /** Makes {@code other} end as this future does. */
    final <U> CompletableFuture<U> relayTo(CompletableFuture<U> other) {
        Dependent dependent = new Dependent(other, null, done -> done.value);
        dependent.first = this;
        dependent.start();
        return other;
    }

    @Untracked
    public <U> CompletableFuture<U> newIncompleteFuture() {
        return new CompletableFuture<U>();
    }

    @Untracked
    public CompletableFuture<T> toCompletableFuture() {
        return this;
    }

    @Untracked
    public Executor defaultExecutor() {
        return ForkJoinPool.commonPool();
    }

    @Untracked
    public static Executor delayedExecutor(long delay, TimeUnit unit) {
        return delayedExecutor(delay, unit, ForkJoinPool.commonPool());
    }

    @Untracked
    public static Executor delayedExecutor(long delay, TimeUnit unit, Executor executor) {
        Require.nonNull(unit);
        Require.nonNull(executor);
        return task -> DelayTimer.after(delay, unit, () -> executor.execute(task));
    }

    // Completing

    /** Completes this future but leaves its dependents to the caller. */
    @SuppressWarnings("unchecked")
    final boolean settle(Object result, Throwable thrown) {
        if (completed) {
            return false;
        }
        completed = true;
        value = (T) result;
        failure = thrown;
        if (thrown != null && isRival) {
            Failures.read(thrown);
        }
        Vm.release(this);
        Vm.wakeAll(this);
        return true;
    }

    /** Even a thread that comes too late helps with the dependents. */
    private boolean finish(T result, Throwable thrown) {
        boolean first = settle(result, thrown);
        Dependent.runDependents(this);
        return first;
    }

    final void addDependent(Dependent dependent) {
        // A future that never completes must not pile up the stages that another has set off.
        while (dependents != null && dependents.dependent.isSpent()) {
            dependents = dependents.next;
        }
        if (!completed) {
            dependents = new Dependent.Link(dependent, dependents);
        }
    }

    public boolean complete(T result) {
        return finish(result, null);
    }

    public boolean completeExceptionally(Throwable thrown) {
        return finish(null, Require.nonNull(thrown));
    }

    public boolean cancel(boolean mayInterrupt) {
        Failures.read(failure);
        return finish(null, completed ? null : new CancellationException()) || isCancelled();
    }

    public void obtrudeValue(T result) {
        completed = false;
        finish(result, null);
    }

    public void obtrudeException(Throwable thrown) {
        Require.nonNull(thrown);
        completed = false;
        finish(null, thrown);
    }

    public CompletableFuture<T> completeAsync(Supplier<? extends T> supplier) {
        return completeAsync(supplier, defaultExecutor());
    }

    public CompletableFuture<T> completeAsync(Supplier<? extends T> supplier, Executor executor) {
        Require.nonNull(supplier);
        executor.execute(new Dependent(this, null, none -> supplier.get()));
        return this;
    }

    public CompletableFuture<T> orTimeout(long timeout, TimeUnit unit) {
        return onTimeout(timeout, unit, () -> completeExceptionally(new TimeoutException()));
    }

    public CompletableFuture<T> completeOnTimeout(T fallback, long timeout, TimeUnit unit) {
        return onTimeout(timeout, unit, () -> complete(fallback));
    }

    private CompletableFuture<T> onTimeout(long timeout, TimeUnit unit, Runnable completion) {
        Require.nonNull(unit);
        if (!completed) {
            Future<?> alarm = DelayTimer.onTimeout(timeout, unit, completion);
            Dependent canceller = new Dependent(new CompletableFuture<Boolean>(), null, done -> alarm.cancel(false));
            canceller.first = this;
            canceller.seesFailures = true;
            canceller.start();
        }
        return this;
    }

    // Waiting

    /** Answers as Vm.await does. */
    private int awaitEnd(long deadline, int flags) {
        if (completed) {
            return Vm.WOKEN;
        }
        long timeout = Waits.remaining(deadline);
        if (timeout == 0) {
            return Vm.TIMED_OUT;
        }
        ForkJoinWorkerThread me = ForkJoinCrew.currentWorker();
        if (me != null && Vm.isChecking()) {
            me.pool.crew.mayRunOwnStages(me, this);
        }
        boolean replaced = !completed && Waits.beginBlocking();
        int ending = completed ? Vm.WOKEN : Vm.await(this, null, timeout, flags);
        Waits.endBlocking(replaced);
        // In Java a waiter that wakes soon enough takes dependents from the thread that completed the future.
        if (completed && Vm.isChecking()) {
            Dependent.runDependents(this);
        }
        return completed ? Vm.WOKEN : ending;
    }

    public T join() {
        awaitEnd(Waits.NEVER, 0);
        return valueOrThrow();
    }

    public T getNow(T fallback) {
        return completed ? valueOrThrow() : fallback;
    }

    private T valueOrThrow() {
        Vm.acquire(this);
        if (failure != null) {
            Failures.read(failure);
            throw failure instanceof CancellationException cancelled ? cancelled : Dependent.wrap(failure);
        }
        return value;
    }

    public T get() throws InterruptedException, ExecutionException {
        return outcome(awaitEnd(Waits.NEVER, Vm.INTERRUPTIBLE));
    }

    public T get(long timeout, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
        int ending = awaitEnd(Waits.deadline(timeout, unit), Vm.INTERRUPTIBLE);
        if (ending == Vm.TIMED_OUT) {
            Waits.checkInterrupt();
            throw new TimeoutException();
        }
        return outcome(ending);
    }

    private T outcome(int ending) throws InterruptedException, ExecutionException {
        if (ending == Vm.INTERRUPTED) {
            throw Waits.interruption();
        }
        Vm.acquire(this);
        if (failure instanceof CancellationException cancelled) {
            throw cancelled;
        }
        if (failure != null) {
            Failures.read(failure);
            boolean wrapped = failure instanceof CompletionException && failure.getCause() != null;
            throw new ExecutionException(wrapped ? failure.getCause() : failure);
        }
        return value;
    }

    // Looking

    private boolean observe() {
        if (completed) {
            Vm.acquire(this);
        }
        return completed;
    }

    public boolean isDone() {
        return observe();
    }

    public boolean isCancelled() {
        return failure instanceof CancellationException && observe();
    }

    public boolean isCompletedExceptionally() {
        Failures.read(failure);
        return failure != null && observe();
    }

    public int getNumberOfDependents() {
        return countDependents();
    }

    /** Java counts the threads that wait, too. */
    private int countDependents() {
        int count = Vm.waiterCount(this);
        for (Dependent.Link link = dependents; link != null; link = link.next) {
            count += link.dependent.isSpent() ? 0 : 1;
        }
        return count;
    }

    @Override
    public String toString() {
        String state;
        if (!completed) {
            int count = countDependents();
            state = count == 0 ? "Not completed" : "Not completed, " + count + " dependents";
        } else {
            Failures.read(failure);
            state = failure != null && observe() ? "Completed exceptionally: " + failure : "Completed normally";
        }
        return super.toString() + "[" + state + "]";
    }

    // Dependent stages

    public <U> CompletableFuture<U> thenApply(Function<? super T, ? extends U> function) {
        return new Stage<T, U>(this, null).applying(function);
    }

    public <U> CompletableFuture<U> thenApplyAsync(Function<? super T, ? extends U> function) {
        return new Stage<T, U>(this, defaultExecutor()).applying(function);
    }

    public <U> CompletableFuture<U> thenApplyAsync(Function<? super T, ? extends U> function, Executor executor) {
        return new Stage<T, U>(this, Require.nonNull(executor)).applying(function);
    }

    public CompletableFuture<Void> thenAccept(Consumer<? super T> action) {
        return new Stage<T, Void>(this, null).accepting(action);
    }

    public CompletableFuture<Void> thenAcceptAsync(Consumer<? super T> action) {
        return new Stage<T, Void>(this, defaultExecutor()).accepting(action);
    }

    public CompletableFuture<Void> thenAcceptAsync(Consumer<? super T> action, Executor executor) {
        return new Stage<T, Void>(this, Require.nonNull(executor)).accepting(action);
    }

    public CompletableFuture<Void> thenRun(Runnable action) {
        return new Stage<T, Void>(this, null).running(action);
    }

    public CompletableFuture<Void> thenRunAsync(Runnable action) {
        return new Stage<T, Void>(this, defaultExecutor()).running(action);
    }

    public CompletableFuture<Void> thenRunAsync(Runnable action, Executor executor) {
        return new Stage<T, Void>(this, Require.nonNull(executor)).running(action);
    }

    public <U, V> CompletableFuture<V> thenCombine(
            CompletionStage<? extends U> other, BiFunction<? super T, ? super U, ? extends V> function) {
        return new Stage<T, V>(this, null).combining(other, function);
    }

    public <U, V> CompletableFuture<V> thenCombineAsync(
            CompletionStage<? extends U> other, BiFunction<? super T, ? super U, ? extends V> function) {
        return new Stage<T, V>(this, defaultExecutor()).combining(other, function);
    }

    public <U, V> CompletableFuture<V> thenCombineAsync(
            CompletionStage<? extends U> other, BiFunction<? super T, ? super U, ? extends V> function,
            Executor executor) {
        return new Stage<T, V>(this, Require.nonNull(executor)).combining(other, function);
    }

    public <U> CompletableFuture<Void> thenAcceptBoth(
            CompletionStage<? extends U> other, BiConsumer<? super T, ? super U> action) {
        return new Stage<T, Void>(this, null).acceptingBoth(other, action);
    }

    public <U> CompletableFuture<Void> thenAcceptBothAsync(
            CompletionStage<? extends U> other, BiConsumer<? super T, ? super U> action) {
        return new Stage<T, Void>(this, defaultExecutor()).acceptingBoth(other, action);
    }

    public <U> CompletableFuture<Void> thenAcceptBothAsync(
            CompletionStage<? extends U> other, BiConsumer<? super T, ? super U> action, Executor executor) {
        return new Stage<T, Void>(this, Require.nonNull(executor)).acceptingBoth(other, action);
    }

    public CompletableFuture<Void> runAfterBoth(CompletionStage<?> other, Runnable action) {
        return new Stage<T, Void>(this, null).runningAfterBoth(other, action);
    }

    public CompletableFuture<Void> runAfterBothAsync(CompletionStage<?> other, Runnable action) {
        return new Stage<T, Void>(this, defaultExecutor()).runningAfterBoth(other, action);
    }

    public CompletableFuture<Void> runAfterBothAsync(CompletionStage<?> other, Runnable action, Executor executor) {
        return new Stage<T, Void>(this, Require.nonNull(executor)).runningAfterBoth(other, action);
    }

    public <U> CompletableFuture<U> applyToEither(CompletionStage<? extends T> other, Function<? super T, U> function) {
        return new Stage<T, U>(this, null).applyingToEither(other, function);
    }

    public <U> CompletableFuture<U> applyToEitherAsync(
            CompletionStage<? extends T> other, Function<? super T, U> function) {
        return new Stage<T, U>(this, defaultExecutor()).applyingToEither(other, function);
    }

    public <U> CompletableFuture<U> applyToEitherAsync(
            CompletionStage<? extends T> other, Function<? super T, U> function, Executor executor) {
        return new Stage<T, U>(this, Require.nonNull(executor)).applyingToEither(other, function);
    }

    public CompletableFuture<Void> acceptEither(CompletionStage<? extends T> other, Consumer<? super T> action) {
        return new Stage<T, Void>(this, null).acceptingEither(other, action);
    }

    public CompletableFuture<Void> acceptEitherAsync(CompletionStage<? extends T> other, Consumer<? super T> action) {
        return new Stage<T, Void>(this, defaultExecutor()).acceptingEither(other, action);
    }

    public CompletableFuture<Void> acceptEitherAsync(
            CompletionStage<? extends T> other, Consumer<? super T> action, Executor executor) {
        return new Stage<T, Void>(this, Require.nonNull(executor)).acceptingEither(other, action);
    }

    public CompletableFuture<Void> runAfterEither(CompletionStage<?> other, Runnable action) {
        return new Stage<T, Void>(this, null).runningAfterEither(other, action);
    }

    public CompletableFuture<Void> runAfterEitherAsync(CompletionStage<?> other, Runnable action) {
        return new Stage<T, Void>(this, defaultExecutor()).runningAfterEither(other, action);
    }

    public CompletableFuture<Void> runAfterEitherAsync(CompletionStage<?> other, Runnable action, Executor executor) {
        return new Stage<T, Void>(this, Require.nonNull(executor)).runningAfterEither(other, action);
    }

    public <U> CompletableFuture<U> thenCompose(Function<? super T, ? extends CompletionStage<U>> function) {
        return new Stage<T, U>(this, null).composing(function);
    }

    public <U> CompletableFuture<U> thenComposeAsync(Function<? super T, ? extends CompletionStage<U>> function) {
        return new Stage<T, U>(this, defaultExecutor()).composing(function);
    }

    public <U> CompletableFuture<U> thenComposeAsync(
            Function<? super T, ? extends CompletionStage<U>> function, Executor executor) {
        return new Stage<T, U>(this, Require.nonNull(executor)).composing(function);
    }

    public <U> CompletableFuture<U> handle(BiFunction<? super T, Throwable, ? extends U> function) {
        return new Stage<T, U>(this, null).handling(function);
    }

    public <U> CompletableFuture<U> handleAsync(BiFunction<? super T, Throwable, ? extends U> function) {
        return new Stage<T, U>(this, defaultExecutor()).handling(function);
    }

    public <U> CompletableFuture<U> handleAsync(
            BiFunction<? super T, Throwable, ? extends U> function, Executor executor) {
        return new Stage<T, U>(this, Require.nonNull(executor)).handling(function);
    }

    public CompletableFuture<T> whenComplete(BiConsumer<? super T, ? super Throwable> action) {
        return new Stage<T, T>(this, null).observing(action);
    }

    public CompletableFuture<T> whenCompleteAsync(BiConsumer<? super T, ? super Throwable> action) {
        return new Stage<T, T>(this, defaultExecutor()).observing(action);
    }

    public CompletableFuture<T> whenCompleteAsync(BiConsumer<? super T, ? super Throwable> action, Executor executor) {
        return new Stage<T, T>(this, Require.nonNull(executor)).observing(action);
    }

    public CompletableFuture<T> exceptionally(Function<Throwable, ? extends T> function) {
        return new Stage<T, T>(this, null).recovering(function);
    }

    public CompletableFuture<T> exceptionallyAsync(Function<Throwable, ? extends T> function) {
        return new Stage<T, T>(this, defaultExecutor()).recovering(function);
    }

    public CompletableFuture<T> exceptionallyAsync(Function<Throwable, ? extends T> function, Executor executor) {
        return new Stage<T, T>(this, Require.nonNull(executor)).recovering(function);
    }

    public CompletableFuture<T> exceptionallyCompose(Function<Throwable, ? extends CompletionStage<T>> function) {
        return new Stage<T, T>(this, null).recoveringWithStage(function);
    }

    public CompletableFuture<T> exceptionallyComposeAsync(Function<Throwable, ? extends CompletionStage<T>> function) {
        return new Stage<T, T>(this, defaultExecutor()).recoveringWithStage(function);
    }

    public CompletableFuture<T> exceptionallyComposeAsync(
            Function<Throwable, ? extends CompletionStage<T>> function, Executor executor) {
        return new Stage<T, T>(this, Require.nonNull(executor)).recoveringWithStage(function);
    }
}
