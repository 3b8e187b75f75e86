package java.util.concurrent;

import java.time.Duration;
import java.util.concurrent.StructuredTaskScope.Configuration;
import java.util.concurrent.StructuredTaskScope.Joiner;
import java.util.concurrent.StructuredTaskScope.Subtask;
import racevm.Concurrent;
import racevm.Require;
import racevm.Waits;

/** A StructuredTaskScope of Java 25: only its owner forks, it joins once, and a Joiner decides the rest. */
@Concurrent
final class JoinerScope<T, R> implements StructuredTaskScope.LaterForm<T, R> {
    private final Joiner<? super T, ? extends R> joiner;
    private final String name;
    private final SubtaskGroup<T> group;
    private final Future<?> alarm;
    private boolean owesJoin;
    private boolean isSealed;
    private boolean timedOut;

    record Settings(ThreadFactory factory, String name, Duration timeout) implements Configuration {
        public Configuration withThreadFactory(ThreadFactory other) {
            return new Settings(Require.nonNull(other), name, timeout);
        }

        public Configuration withName(String other) {
            return new Settings(factory, Require.nonNull(other), timeout);
        }

        public Configuration withTimeout(Duration other) {
            return new Settings(factory, name, Require.nonNull(other));
        }
    }

    JoinerScope(Joiner<? super T, ? extends R> joiner, Settings settings) {
        this.joiner = joiner;
        name = settings.name();
        group = new SubtaskGroup<T>(settings.factory(), joiner::onComplete);
        group.ifPremature = "join not called";
        Duration timeout = settings.timeout();
        TimeUnit unit = TimeUnit.NANOSECONDS;
        alarm = timeout == null ? null : DelayTimer.onTimeout(unit.convert(timeout), unit, this::expire);
    }

    private void expire() {
        if (!group.isCancelled()) {
            timedOut = true;
            group.cancel();
        }
    }

    @Override
    public <U extends T> Subtask<U> fork(Callable<? extends U> task) {
        Require.nonNull(task);
        requireUnjoined();
        Subtask<U> subtask = group.<U>fork(task, joiner::onFork);
        owesJoin = true;
        return subtask;
    }

    @Override
    public <U extends T> Subtask<U> fork(Runnable task) {
        return this.<U>fork(new RunnableCall<U>(task, null));
    }

    private void requireUnjoined() {
        group.requireOwner();
        if (isSealed) {
            throw new IllegalStateException("Already joined or scope is closed");
        }
    }

    @Override
    public R join() throws InterruptedException {
        requireUnjoined();
        isSealed = true;
        owesJoin = false;
        group.join(Waits.NEVER);
        if (timedOut) {
            throw new StructuredTaskScope.TimeoutException();
        }
        disarm();
        group.ifPremature = null;
        try {
            return joiner.result();
        } catch (Throwable failure) {
            throw new StructuredTaskScope.FailedException(failure);
        }
    }

    private void disarm() {
        if (alarm != null) {
            alarm.cancel(false);
        }
    }

    @Override
    public boolean isCancelled() {
        return group.isCancelled();
    }

    @Override
    public void close() {
        group.requireOwner();
        boolean owedJoin = owesJoin;
        isSealed = true;
        owesJoin = false;
        group.ifPremature = null;
        disarm();
        group.close();
        if (owedJoin) {
            throw new IllegalStateException("Owner did not join after forking");
        }
    }

    @Override
    public String toString() {
        return name != null ? name : super.toString();
    }
}
