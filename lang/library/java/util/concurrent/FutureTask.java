package java.util.concurrent;

import racevm.Boot;
import racevm.Concurrent;
import racevm.Failures;
import racevm.Require;
import racevm.Vm;
import racevm.Waits;

/** The task is ordered before whoever learns that it has completed. Cancelling orders nothing. */
@Concurrent
public class FutureTask<V> implements RunnableFuture<V> {
    private static final int PENDING = 0, SUCCEEDED = 1, FAILED = 2, CANCELLED = 3;

    private Callable<V> task;
    private int state;
    private V result;
    private Throwable failure;
    private Thread runner;
    private boolean isInterrupting;

    public FutureTask(Callable<V> task) {
        this.task = Require.nonNull(task);
    }

    public FutureTask(Runnable task, V result) {
        this.task = new RunnableCall<V>(task, result);
    }

    @Override
    public void run() {
        call(true);
    }

    protected boolean runAndReset() {
        return call(false) && state == PENDING;
    }

    /** Returns whether the task ran to its normal end. */
    private boolean call(boolean complete) {
        if (state != PENDING || runner != null) {
            return false;
        }
        runner = Vm.currentThread();
        try {
            V value;
            try {
                value = task.call();
            } catch (Throwable thrown) {
                Boot.taskFailed(thrown);
                setException(thrown);
                return false;
            }
            if (complete) {
                set(value);
            }
            return true;
        } finally {
            runner = null;
            // The interrupt of a cancellation must not hit whatever this thread does next.
            while (isInterrupting) {
                Waits.awaitUninterruptibly(this);
            }
        }
    }

    protected void set(V value) {
        Vm.switchPoint();
        if (state == PENDING) {
            result = value;
            Vm.release(this);
            finish(SUCCEEDED);
        }
    }

    protected void setException(Throwable thrown) {
        Vm.switchPoint();
        if (state == PENDING) {
            failure = thrown;
            // A subclass that comes here by an override has had the exception in its hands.
            if (thrown != null && !Vm.isSubclass(Vm.callerClass(), FutureTask.class)) {
                Failures.keep(thrown, keeper());
            }
            Vm.release(this);
            finish(FAILED);
        }
    }

    int keeper() {
        return Failures.FUTURE;
    }

    @Override
    public boolean cancel(boolean mayInterrupt) {
        if (state != PENDING) {
            // Whoever cancels a periodic task believes that it has been running until now.
            Failures.read(keeper() == Failures.PERIODIC ? null : failure);
            return false;
        }
        state = CANCELLED;
        try {
            if (mayInterrupt && runner != null) {
                interruptRunner();
            }
        } finally {
            finish(CANCELLED);
        }
        return true;
    }

    /** Other threads can see the cancellation before the interrupt arrives. */
    private void interruptRunner() {
        Thread thread = runner;
        isInterrupting = true;
        try {
            Vm.switchPoint();
            thread.interrupt();
        } finally {
            isInterrupting = false;
        }
    }

    private void finish(int outcome) {
        state = outcome;
        task = null;
        Vm.wakeAll(this);
        done();
    }

    protected void done() {}

    @Override
    public boolean isCancelled() {
        return state == CANCELLED;
    }

    @Override
    public boolean isDone() {
        if (state == PENDING) {
            return false;
        }
        Vm.acquire(this);
        return true;
    }

    @Override
    public V get() throws InterruptedException, ExecutionException {
        while (state == PENDING) {
            Waits.await(this, Waits.NEVER);
        }
        return outcome();
    }

    @Override
    public V get(long timeout, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
        long deadline = Waits.deadline(timeout, unit);
        while (state == PENDING) {
            Waits.checkInterrupt();
            if (!Waits.await(this, deadline)) {
                throw new TimeoutException();
            }
        }
        return outcome();
    }

    private V outcome() throws ExecutionException {
        if (state == CANCELLED) {
            throw new CancellationException();
        }
        Vm.acquire(this);
        if (state == FAILED) {
            Failures.read(failure);
            throw new ExecutionException(failure);
        }
        return result;
    }

    @Override
    public String toString() {
        Callable<V> pending = task;
        if (state == PENDING) {
            return super.toString() + "[Not completed, task = " + pending + "]";
        }
        if (state == FAILED) {
            Vm.acquire(this);
            Failures.read(failure);
            return super.toString() + "[Completed exceptionally: " + failure + "]";
        }
        return super.toString() + (state == CANCELLED ? "[Cancelled]" : "[Completed normally]");
    }
}
