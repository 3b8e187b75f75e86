package java.util.concurrent;

import java.util.NoSuchElementException;
import java.util.concurrent.StructuredTaskScope.Joiner;
import java.util.concurrent.StructuredTaskScope.Subtask;
import java.util.function.Predicate;
import java.util.stream.Stream;
import racevm.Concurrent;
import racevm.Preemptible;

/** The policies that StructuredTaskScope comes with. */
@Concurrent
final class Joiners {
    private Joiners() {}

    /** Keeps the first subtask to succeed and the first to fail. Completing orders nothing between subtasks. */
    static class Firsts<T> {
        Subtask<? extends T> success, failure;

        /** Returns whether the subtask succeeded. */
        final boolean note(Subtask<? extends T> subtask) {
            boolean succeeded = subtask.state() == Subtask.State.SUCCESS;
            if (succeeded && success == null) {
                success = subtask;
            } else if (!succeeded && failure == null) {
                failure = subtask;
            }
            return succeeded;
        }
    }

    static final class AnySuccessful<T> extends Firsts<T> implements Joiner<T, T> {
        @Override
        public boolean onComplete(Subtask<? extends T> subtask) {
            Joiner.super.onComplete(subtask);
            return note(subtask);
        }

        @Override
        public T result() throws Throwable {
            if (success != null) {
                return success.get();
            }
            throw failure != null ? failure.exception() : new NoSuchElementException("No subtasks completed");
        }
    }

    static final class AllSuccessful<T> extends Firsts<T> implements Joiner<T, Void> {
        @Override
        public boolean onComplete(Subtask<? extends T> subtask) {
            Joiner.super.onComplete(subtask);
            return !note(subtask);
        }

        @Override
        public Void result() throws Throwable {
            if (failure != null) {
                throw failure.exception();
            }
            return null;
        }
    }

    /** Gives all the subtasks in the order of their forks, unless {@code verdict} throws. */
    @Preemptible("Only the owner of the scope uses the list")
    static final class Listing<T> implements Joiner<T, Stream<Subtask<T>>> {
        private final Stream.Builder<Subtask<T>> subtasks = Stream.builder();
        private final Predicate<Subtask<? extends T>> isLast;
        private final Joiner<T, Void> verdict;

        Listing(Predicate<Subtask<? extends T>> isLast, Joiner<T, Void> verdict) {
            this.isLast = isLast;
            this.verdict = verdict;
        }

        @Override
        @SuppressWarnings("unchecked")
        public boolean onFork(Subtask<? extends T> subtask) {
            Joiner.super.onFork(subtask);
            subtasks.add((Subtask<T>) subtask);
            return false;
        }

        @Override
        public boolean onComplete(Subtask<? extends T> subtask) {
            return verdict.onComplete(subtask) || isLast.test(subtask);
        }

        @Override
        public Stream<Subtask<T>> result() throws Throwable {
            verdict.result();
            return subtasks.build();
        }
    }
}
