package java.util.concurrent;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import racevm.Concurrent;
import racevm.Failures;
import racevm.Mark;
import racevm.Newer;
import racevm.Require;
import racevm.Untracked;
import racevm.Vm;
import racevm.Waits;

/**
 * Two previews under one name. In Java 21 it is this class, with its two subclasses. In Java 25 it is an
 * interface with two type parameters, for which the compiler takes {@link LaterForm}.
 */
@Concurrent
public class StructuredTaskScope<T> implements AutoCloseable {
    public interface Subtask<T> extends Supplier<T> {
        enum State {
            UNAVAILABLE,
            SUCCESS,
            FAILED
        }

        Callable<? extends T> task();

        State state();

        T get();

        Throwable exception();
    }

    // Java 25

    public interface LaterForm<T, R> extends AutoCloseable {
        <U extends T> Subtask<U> fork(Callable<? extends U> task);

        <U extends T> Subtask<U> fork(Runnable task);

        R join() throws InterruptedException;

        boolean isCancelled();

        @Override
        void close();
    }

    @Newer
    @FunctionalInterface
    public interface Joiner<T, R> {
        default boolean onFork(Subtask<? extends T> subtask) {
            Require.argument(subtask.state() == Subtask.State.UNAVAILABLE);
            return false;
        }

        default boolean onComplete(Subtask<? extends T> subtask) {
            Require.argument(subtask.state() != Subtask.State.UNAVAILABLE);
            return false;
        }

        R result() throws Throwable;

        static <T> Joiner<T, Stream<Subtask<T>>> allSuccessfulOrThrow() {
            return new Joiners.Listing<T>(subtask -> false, awaitAllSuccessfulOrThrow());
        }

        static <T> Joiner<T, T> anySuccessfulResultOrThrow() {
            return new Joiners.AnySuccessful<T>();
        }

        static <T> Joiner<T, Void> awaitAllSuccessfulOrThrow() {
            return new Joiners.AllSuccessful<T>();
        }

        static <T> Joiner<T, Void> awaitAll() {
            return () -> null;
        }

        static <T> Joiner<T, Stream<Subtask<T>>> allUntil(Predicate<Subtask<? extends T>> isLast) {
            return new Joiners.Listing<T>(Require.nonNull(isLast), awaitAll());
        }
    }

    @Newer
    public interface Configuration {
        Configuration withThreadFactory(ThreadFactory factory);

        Configuration withName(String name);

        Configuration withTimeout(Duration timeout);
    }

    @Newer
    public static final class FailedException extends RuntimeException {
        FailedException(Throwable cause) {
            super(cause);
        }
    }

    @Newer
    public static final class TimeoutException extends RuntimeException {
        TimeoutException() {}
    }

    public static <T> LaterForm<T, Void> open() {
        return StructuredTaskScope.<T, Void>open(Joiner.<T>awaitAllSuccessfulOrThrow());
    }

    public static <T, R> LaterForm<T, R> open(Joiner<? super T, ? extends R> joiner) {
        return StructuredTaskScope.<T, R>open(joiner, usual -> usual);
    }

    public static <T, R> LaterForm<T, R> open(
            Joiner<? super T, ? extends R> joiner, Function<Configuration, Configuration> configure) {
        Configuration usual = new JoinerScope.Settings(Thread.ofVirtual().factory(), null, null);
        return new JoinerScope<T, R>(Require.nonNull(joiner), (JoinerScope.Settings) configure.apply(usual));
    }

    // Java 21

    private final String name;
    private final SubtaskGroup<T> group;
    private boolean owesJoin;

    public StructuredTaskScope() {
        this(null, Thread.ofVirtual().factory());
    }

    public StructuredTaskScope(String name, ThreadFactory factory) {
        this.name = name;
        group = new SubtaskGroup<T>(Require.nonNull(factory), subtask -> {
            handleComplete(subtask);
            return false;
        });
    }

    protected void handleComplete(Subtask<? extends T> subtask) {
        Require.argument(subtask.state() != Subtask.State.UNAVAILABLE);
    }

    protected final void ensureOwnerAndJoined() {
        group.requireOwner();
        group.requireJoined();
    }

    private void requireOpen() {
        if (group.closed) {
            throw new IllegalStateException("Task scope is closed");
        }
    }

    public <U extends T> Subtask<U> fork(Callable<? extends U> task) {
        Require.nonNull(task);
        requireOpen();
        group.requireOwnerOrDescendant();
        Subtask<U> subtask = group.<U>fork(task, forked -> false);
        if (group.isOwner()) {
            owesJoin = true;
            group.ifPremature = "Owner did not join after forking subtasks";
        }
        return subtask;
    }

    public StructuredTaskScope<T> join() throws InterruptedException {
        joinBy(Waits.NEVER);
        return this;
    }

    @Mark.HidesClock
    public StructuredTaskScope<T> joinUntil(Instant deadline)
            throws InterruptedException, java.util.concurrent.TimeoutException {
        if (!joinBy(Waits.deadline(deadline.toEpochMilli() - Vm.currentTimeMillis(), TimeUnit.MILLISECONDS))) {
            throw new java.util.concurrent.TimeoutException();
        }
        return this;
    }

    private boolean joinBy(long deadline) throws InterruptedException {
        group.requireOwner();
        requireOpen();
        owesJoin = false;
        if (!group.join(deadline)) {
            return false;
        }
        group.ifPremature = null;
        return true;
    }

    public void shutdown() {
        group.requireOwnerOrDescendant();
        requireOpen();
        group.cancel();
    }

    public final boolean isShutdown() {
        return group.isCancelled();
    }

    @Override
    public void close() {
        group.requireOwner();
        boolean owedJoin = owesJoin;
        owesJoin = false;
        group.close();
        if (owedJoin) {
            throw new IllegalStateException(group.ifPremature);
        }
    }

    @Override
    public String toString() {
        return (name != null ? name : super.toString()) + (group.closed ? "/closed" : isShutdown() ? "/shutdown" : "");
    }

    public static final class ShutdownOnSuccess<T> extends StructuredTaskScope<T> {
        private final Joiners.Firsts<T> firsts = new Joiners.Firsts<>();

        public ShutdownOnSuccess() {}

        public ShutdownOnSuccess(String name, ThreadFactory factory) {
            super(name, factory);
        }

        @Override
        protected void handleComplete(Subtask<? extends T> subtask) {
            if (firsts.note(subtask)) {
                super.group.cancel();
            }
        }

        @Override
        public ShutdownOnSuccess<T> join() throws InterruptedException {
            super.join();
            return this;
        }

        @Override
        public ShutdownOnSuccess<T> joinUntil(Instant deadline)
                throws InterruptedException, java.util.concurrent.TimeoutException {
            super.joinUntil(deadline);
            return this;
        }

        public T result() throws ExecutionException {
            return this.<ExecutionException>result(cause -> new ExecutionException(cause));
        }

        public <X extends Throwable> T result(Function<Throwable, ? extends X> wrap) throws X {
            Require.nonNull(wrap);
            ensureOwnerAndJoined();
            if (firsts.success != null) {
                return firsts.success.get();
            }
            if (firsts.failure != null) {
                throw wrap.apply(firsts.failure.exception());
            }
            throw new IllegalStateException("No completed subtasks");
        }
    }

    public static final class ShutdownOnFailure extends StructuredTaskScope<Object> {
        private final Joiners.Firsts<Object> firsts = new Joiners.Firsts<>();

        public ShutdownOnFailure() {}

        public ShutdownOnFailure(String name, ThreadFactory factory) {
            super(name, factory);
        }

        @Override
        protected void handleComplete(Subtask<?> subtask) {
            if (subtask.state() == Subtask.State.FAILED && !firsts.note(subtask)) {
                if (firsts.failure == subtask) {
                    Failures.keep(subtask.exception(), Failures.SUBTASK);
                }
                super.group.cancel();
            }
        }

        @Override
        public ShutdownOnFailure join() throws InterruptedException {
            super.join();
            return this;
        }

        @Override
        public ShutdownOnFailure joinUntil(Instant deadline)
                throws InterruptedException, java.util.concurrent.TimeoutException {
            super.joinUntil(deadline);
            return this;
        }

        public Optional<Throwable> exception() {
            ensureOwnerAndJoined();
            return Optional.ofNullable(firsts.failure == null ? null : firsts.failure.exception());
        }

        public void throwIfFailed() throws ExecutionException {
            this.<ExecutionException>throwIfFailed(cause -> new ExecutionException(cause));
        }

        public <X extends Throwable> void throwIfFailed(Function<Throwable, ? extends X> wrap) throws X {
            Require.nonNull(wrap);
            ensureOwnerAndJoined();
            if (firsts.failure != null) {
                throw wrap.apply(firsts.failure.exception());
            }
        }
    }
}
