package java.util.concurrent;

import racevm.Require;
import racevm.Untracked;

/** A Runnable as a Callable with a fixed result. */
@Untracked
final class RunnableCall<T> implements Callable<T> {
    final Runnable task;
    private final T result;

    RunnableCall(Runnable task, T result) {
        this.task = Require.nonNull(task);
        this.result = result;
    }

    @Override
    public T call() {
        task.run();
        return result;
    }

    @Override
    public String toString() {
        return super.toString() + "[Wrapped task = " + task + "]";
    }
}
