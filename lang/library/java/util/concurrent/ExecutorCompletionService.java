package java.util.concurrent;

import racevm.Concurrent;
import racevm.Require;

@Concurrent
public class ExecutorCompletionService<V> implements CompletionService<V> {
    private final Executor executor;
    private final BlockingQueue<Future<V>> finished;

    public ExecutorCompletionService(Executor executor) {
        this(executor, new LinkedBlockingQueue<Future<V>>());
    }

    public ExecutorCompletionService(Executor executor, BlockingQueue<Future<V>> finished) {
        this.executor = Require.nonNull(executor);
        this.finished = Require.nonNull(finished);
    }

    @Override
    public Future<V> submit(Callable<V> task) {
        Require.nonNull(task);
        if (executor instanceof AbstractExecutorService pool) {
            return launch(pool.newTaskFor(task));
        }
        return launch(new FutureTask<V>(task));
    }

    @Override
    public Future<V> submit(Runnable task, V result) {
        Require.nonNull(task);
        if (executor instanceof AbstractExecutorService pool) {
            return launch(pool.newTaskFor(task, result));
        }
        return launch(new FutureTask<V>(task, result));
    }

    private Future<V> launch(RunnableFuture<V> future) {
        executor.execute(new FutureTask<Object>(future, null) {
            @Override
            protected void done() {
                finished.add(future);
            }
        });
        return future;
    }

    @Override
    public Future<V> take() throws InterruptedException {
        return finished.take();
    }

    @Override
    public Future<V> poll() {
        return finished.poll();
    }

    @Override
    public Future<V> poll(long timeout, TimeUnit unit) throws InterruptedException {
        return finished.poll(timeout, unit);
    }
}
