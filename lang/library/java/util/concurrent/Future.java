package java.util.concurrent;

public interface Future<V> {
    boolean cancel(boolean mayInterrupt);

    boolean isCancelled();

    boolean isDone();

    V get() throws InterruptedException, ExecutionException;

    V get(long timeout, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException;

    // Java 19's `State` is left out: inside every task it would hide a program's own class of that name.

    default V resultNow() {
        return Ending.of(this).expecting(Ending.State.SUCCESS).result();
    }

    default Throwable exceptionNow() {
        return Ending.of(this).expecting(Ending.State.FAILED).failure();
    }
}
