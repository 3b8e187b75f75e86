package java.util.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import racevm.Concurrent;
import racevm.Failures;
import racevm.Preemptible;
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

    @Preemptible("Each task is a submission of its own")
    private <T> List<Future<T>> runAll(Collection<? extends Callable<T>> tasks, long deadline)
            throws InterruptedException {
        List<Future<T>> futures = new ArrayList<>();
        boolean finished = false;
        try {
            int started = 0;
            for (Callable<T> task : tasks) {
                futures.add(newTaskFor(task));
                if (deadline == Waits.NEVER) {
                    executeAsStep(futures.get(started++));
                }
            }
            while (started < futures.size() && Waits.remaining(deadline) != 0) {
                executeAsStep(futures.get(started++));
            }
            finished = started == futures.size() && awaitAll(futures, deadline);
        } finally {
            if (!finished) {
                cancelAll(futures);
            }
        }
        return futures;
    }

    private void executeAsStep(Future<?> future) {
        Vm.switchPoint();
        execute((Runnable) future);
    }

    @Preemptible("Each future is awaited by itself")
    private static <T> boolean awaitAll(List<Future<T>> futures, long deadline) throws InterruptedException {
        for (Future<T> future : futures) {
            try {
                Vm.switchPoint();
                if (future.isDone()) {
                    continue;
                } else if (deadline == Waits.NEVER) {
                    future.get();
                } else {
                    future.get(Waits.remaining(deadline), TimeUnit.NANOSECONDS);
                }
            } catch (ExecutionException keptInTheFuture) {
                Failures.takeReadBack(keptInTheFuture);
            } catch (CancellationException keptInTheFuture) {
                continue;
            } catch (TimeoutException late) {
                return false;
            }
        }
        return true;
    }

    static <T> void cancelAll(List<Future<T>> futures) {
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

    /** Null at the deadline. The remaining tasks are not even started if one succeeds soon enough. */
    @Preemptible("Each task is a submission of its own")
    private <T> Future<T> firstSuccess(Collection<? extends Callable<T>> tasks, long deadline)
            throws InterruptedException, ExecutionException {
        Require.argument(!tasks.isEmpty());
        CompletionService<T> service = new ExecutorCompletionService<T>(this);
        Iterator<? extends Callable<T>> unstarted = tasks.iterator();
        List<Future<T>> futures = new ArrayList<>();
        try {
            ExecutionException lastFailure = null;
            int running = 0;
            while (running > 0 || unstarted.hasNext()) {
                boolean hasMore = unstarted.hasNext();
                Vm.switchPoint();
                Future<T> future = hasMore ? service.poll() : awaitNext(service, deadline);
                if (future == null && !hasMore) {
                    return null;
                } else if (future == null) {
                    futures.add(service.submit(unstarted.next()));
                    running++;
                    continue;
                }
                running--;
                try {
                    future.get();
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

    private static <T> Future<T> awaitNext(CompletionService<T> service, long deadline) throws InterruptedException {
        return deadline == Waits.NEVER ? service.take() : service.poll(Waits.remaining(deadline), TimeUnit.NANOSECONDS);
    }
}
