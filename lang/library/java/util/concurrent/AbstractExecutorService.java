package java.util.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import racevm.Concurrent;
import racevm.Require;
import racevm.Vm;
import racevm.Waits;

/** Builds submit, invokeAll and invokeAny on execute. Its lists never leave the calling thread. */
@Concurrent
public abstract class AbstractExecutorService implements ExecutorService {
    public AbstractExecutorService() {}

    protected <T> RunnableFuture<T> newTaskFor(Runnable task, T result) {
        return new FutureTask<T>(task, result);
    }

    protected <T> RunnableFuture<T> newTaskFor(Callable<T> task) {
        return new FutureTask<T>(task);
    }

    private <T> Future<T> launch(RunnableFuture<T> future) {
        execute(future);
        return future;
    }

    @Override
    public Future<?> submit(Runnable task) {
        return launch(this.<Object>newTaskFor(Require.nonNull(task), null));
    }

    @Override
    public <T> Future<T> submit(Runnable task, T result) {
        return launch(newTaskFor(Require.nonNull(task), result));
    }

    @Override
    public <T> Future<T> submit(Callable<T> task) {
        return launch(newTaskFor(Require.nonNull(task)));
    }

    @Override
    public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks) throws InterruptedException {
        return runAll(tasks, Waits.NEVER);
    }

    @Override
    public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks, long timeout, TimeUnit unit)
            throws InterruptedException {
        return runAll(tasks, Waits.deadline(timeout, unit));
    }

    private <T> List<Future<T>> runAll(Collection<? extends Callable<T>> tasks, long deadline)
            throws InterruptedException {
        List<Future<T>> futures = new ArrayList<>();
        for (Callable<T> task : tasks) {
            futures.add(newTaskFor(task));
        }
        boolean finished = false;
        try {
            for (int i = 0; i < futures.size() && deadline != Waits.NOW; i++) {
                execute((Runnable) futures.get(i));
                Vm.switchPoint();
            }
            finished = awaitAll(futures, deadline);
        } finally {
            if (!finished) {
                cancelAll(futures);
            }
        }
        return futures;
    }

    private static <T> boolean awaitAll(List<Future<T>> futures, long deadline) throws InterruptedException {
        for (Future<T> future : futures) {
            try {
                if (deadline == Waits.NEVER) {
                    future.get();
                } else {
                    future.get(Waits.remaining(deadline), TimeUnit.NANOSECONDS);
                }
            } catch (ExecutionException | CancellationException keptInTheFuture) {
                continue;
            } catch (TimeoutException late) {
                return false;
            }
        }
        return true;
    }

    private static <T> void cancelAll(List<Future<T>> futures) {
        for (Future<T> future : futures) {
            Vm.switchPoint();
            future.cancel(true);
        }
    }

    @Override
    public <T> T invokeAny(Collection<? extends Callable<T>> tasks) throws InterruptedException, ExecutionException {
        return firstSuccess(tasks, Waits.NEVER).get();
    }

    @Override
    public <T> T invokeAny(Collection<? extends Callable<T>> tasks, long timeout, TimeUnit unit)
            throws InterruptedException, ExecutionException, TimeoutException {
        Future<T> winner = firstSuccess(tasks, Waits.deadline(timeout, unit));
        if (winner == null) {
            throw new TimeoutException();
        }
        return winner.get();
    }

    /** Null at the deadline. */
    private <T> Future<T> firstSuccess(Collection<? extends Callable<T>> tasks, long deadline)
            throws InterruptedException, ExecutionException {
        Require.argument(!tasks.isEmpty());
        LinkedBlockingQueue<Future<T>> finished = new LinkedBlockingQueue<>();
        CompletionService<T> service = new ExecutorCompletionService<T>(this, finished);
        List<Future<T>> futures = new ArrayList<>();
        try {
            for (Callable<T> task : tasks) {
                futures.add(service.submit(task));
                Vm.switchPoint();
            }
            ExecutionException lastFailure = null;
            for (int left = futures.size(); left > 0; left--) {
                Future<T> future = finished.takeAt(LinkedElements.FRONT, deadline);
                try {
                    if (future != null) {
                        future.get();
                    }
                    return future;
                } catch (ExecutionException failure) {
                    lastFailure = failure;
                } catch (CancellationException cancelled) {
                    lastFailure = new ExecutionException(cancelled);
                }
            }
            throw lastFailure;
        } finally {
            cancelAll(futures);
        }
    }
}
