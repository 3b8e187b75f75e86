package java.util.concurrent;

import racevm.Newer;

public interface Future<V> {
    boolean cancel(boolean mayInterrupt);

    boolean isCancelled();

    boolean isDone();

    V get() throws InterruptedException, ExecutionException;

    V get(long timeout, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException;

    @Newer
    enum State {
        RUNNING,
        SUCCESS,
        FAILED,
        CANCELLED
    }

    @Newer
    default State state() {
        return Ending.of(this).state();
    }

    @Newer
    default V resultNow() {
        return Ending.of(this).expecting(State.SUCCESS).result();
    }

    @Newer
    default Throwable exceptionNow() {
        return Ending.of(this).expecting(State.FAILED).failure();
    }
}
