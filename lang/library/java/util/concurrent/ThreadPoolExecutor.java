package java.util.concurrent;

import java.util.ArrayList;
import java.util.List;
import racevm.Concurrent;
import racevm.Require;
import racevm.Untracked;
import racevm.Vm;

/**
 * A submission is ordered before its task, by the new thread's start or by the queue. Tasks on different
 * workers are not ordered. This object's clock publishes a factory or handler that is set later.
 */
@Concurrent
public class ThreadPoolExecutor extends AbstractExecutorService {
    final PoolCrew crew;
    private ThreadFactory factory;
    private RejectedExecutionHandler handler;

    public ThreadPoolExecutor(
            int coreSize, int maximumSize, long keepAlive, TimeUnit unit, BlockingQueue<Runnable> queue) {
        this(coreSize, maximumSize, keepAlive, unit, queue, new PoolThreadFactory(), new AbortPolicy());
    }

    public ThreadPoolExecutor(
            int coreSize, int maximumSize, long keepAlive, TimeUnit unit, BlockingQueue<Runnable> queue,
            ThreadFactory factory) {
        this(coreSize, maximumSize, keepAlive, unit, queue, factory, new AbortPolicy());
    }

    public ThreadPoolExecutor(
            int coreSize, int maximumSize, long keepAlive, TimeUnit unit, BlockingQueue<Runnable> queue,
            RejectedExecutionHandler handler) {
        this(coreSize, maximumSize, keepAlive, unit, queue, new PoolThreadFactory(), handler);
    }

    public ThreadPoolExecutor(
            int coreSize, int maximumSize, long keepAlive, TimeUnit unit, BlockingQueue<Runnable> queue,
            ThreadFactory factory, RejectedExecutionHandler handler) {
        Require.argument(coreSize >= 0 && maximumSize > 0 && maximumSize >= coreSize && keepAlive >= 0);
        crew = new PoolCrew(this, Require.nonNull(queue));
        crew.coreSize = coreSize;
        crew.maximumSize = maximumSize;
        crew.keepAliveNanos = unit.toNanos(keepAlive);
        this.factory = Require.nonNull(factory);
        this.handler = Require.nonNull(handler);
    }

    // Tasks

    /** The pool grows to its core size, then queues, then grows to its maximum, and then rejects. */
    @Override
    public void execute(Runnable task) {
        if (crew.hire(Require.nonNull(task), crew.coreSize)) {
            return;
        }
        if (crew.phase == PoolCrew.RUNNING && crew.offer(task)) {
            if (crew.phase != PoolCrew.RUNNING && remove(task)) {
                reject(task);
            } else if (crew.headcount == 0) {
                crew.hire(null, 1);
            }
        } else if (!crew.hire(task, crew.maximumSize)) {
            reject(task);
        }
    }

    final void reject(Runnable task) {
        Vm.acquire(this);
        handler.rejectedExecution(task, this);
    }

    public boolean remove(Runnable task) {
        boolean removed = crew.queue.remove(task);
        crew.endIfFinished();
        return removed;
    }

    public void purge() {
        crew.queue.removeIf(task -> task instanceof Future<?> future && future.isCancelled());
        crew.endIfFinished();
    }

    protected void beforeExecute(Thread thread, Runnable task) {}

    protected void afterExecute(Runnable task, Throwable failure) {}

    protected void terminated() {}

    @Override
    protected void finalize() {}

    // Life cycle

    @Override
    public void shutdown() {
        crew.advanceTo(PoolCrew.DRAINING);
        dropUnwantedTasks();
        crew.endIfFinished();
    }

    void dropUnwantedTasks() {}

    @Override
    public List<Runnable> shutdownNow() {
        List<Runnable> unstarted = new ArrayList<>();
        crew.advanceTo(PoolCrew.STOPPING);
        crew.interruptAll();
        drainInto(unstarted);
        crew.endIfFinished();
        return unstarted;
    }

    void drainInto(List<Runnable> unstarted) {
        crew.queue.drainTo(unstarted);
        // A queue of delayed tasks keeps those that are not due.
        for (Object task : crew.queue.toArray()) {
            if (crew.queue.remove(task)) {
                unstarted.add((Runnable) task);
            }
        }
    }

    @Override
    public boolean isShutdown() {
        return crew.phase != PoolCrew.RUNNING;
    }

    public boolean isTerminating() {
        return crew.phase != PoolCrew.RUNNING && !crew.termination.reached;
    }

    @Override
    public boolean isTerminated() {
        return crew.termination.observe();
    }

    @Override
    public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
        return crew.termination.await(timeout, unit);
    }

    // Settings

    public boolean prestartCoreThread() {
        return crew.hire(null, crew.coreSize);
    }

    public int prestartAllCoreThreads() {
        int started = 0;
        while (crew.hire(null, crew.coreSize)) {
            started++;
        }
        return started;
    }

    public int getCorePoolSize() {
        return crew.coreSize;
    }

    public void setCorePoolSize(int size) {
        Require.argument(size >= 0 && size <= crew.maximumSize);
        int growth = size - crew.coreSize;
        crew.coreSize = size;
        for (int waiting = crew.queue.size(); growth > 0 && waiting > 0; growth--, waiting--) {
            crew.hire(null, size);
        }
        if (crew.headcount > size) {
            crew.rouseIdle();
        }
    }

    public int getMaximumPoolSize() {
        return crew.maximumSize;
    }

    public void setMaximumPoolSize(int size) {
        Require.argument(size > 0 && size >= crew.coreSize);
        crew.maximumSize = size;
        if (crew.headcount > size) {
            crew.rouseIdle();
        }
    }

    public long getKeepAliveTime(TimeUnit unit) {
        return unit.convert(crew.keepAliveNanos, TimeUnit.NANOSECONDS);
    }

    public void setKeepAliveTime(long time, TimeUnit unit) {
        Require.argument(time >= 0);
        checkKeepAlive(time, crew.coreTimesOut);
        crew.keepAliveNanos = unit.toNanos(time);
        crew.rouseIdle();
    }

    public boolean allowsCoreThreadTimeOut() {
        return crew.coreTimesOut;
    }

    public void allowCoreThreadTimeOut(boolean allow) {
        checkKeepAlive(crew.keepAliveNanos, allow);
        crew.coreTimesOut = allow;
        crew.rouseIdle();
    }

    private static void checkKeepAlive(long time, boolean coreTimesOut) {
        if (coreTimesOut && time == 0) {
            throw new IllegalArgumentException("Core threads must have nonzero keep alive times");
        }
    }

    public ThreadFactory getThreadFactory() {
        Vm.acquire(this);
        return factory;
    }

    public void setThreadFactory(ThreadFactory factory) {
        this.factory = Require.nonNull(factory);
        Vm.release(this);
    }

    public RejectedExecutionHandler getRejectedExecutionHandler() {
        Vm.acquire(this);
        return handler;
    }

    public void setRejectedExecutionHandler(RejectedExecutionHandler handler) {
        this.handler = Require.nonNull(handler);
        Vm.release(this);
    }

    // Statistics

    @Untracked
    public BlockingQueue<Runnable> getQueue() {
        return crew.queue;
    }

    public int getPoolSize() {
        return crew.headcount;
    }

    public int getLargestPoolSize() {
        return crew.largest;
    }

    public int getActiveCount() {
        return crew.busyCount();
    }

    public long getCompletedTaskCount() {
        return crew.completedCount();
    }

    public long getTaskCount() {
        return crew.completedCount() + crew.busyCount() + crew.queue.size();
    }

    @Override
    public String toString() {
        String phase = crew.termination.reached ? "Terminated" : isShutdown() ? "Shutting down" : "Running";
        int size = crew.headcount;
        int busy = crew.busyCount();
        long completed = crew.completedCount();
        int queued = crew.queue.size();
        return super.toString() + "[" + phase + ", pool size = " + size + ", active threads = " + busy
                + ", queued tasks = " + queued + ", completed tasks = " + completed + "]";
    }

    // What to do with a task that the pool cannot take

    public static class AbortPolicy implements RejectedExecutionHandler {
        public AbortPolicy() {}

        @Override
        public void rejectedExecution(Runnable task, ThreadPoolExecutor pool) {
            throw new RejectedExecutionException("Task " + task + " rejected from " + pool);
        }
    }

    public static class CallerRunsPolicy implements RejectedExecutionHandler {
        public CallerRunsPolicy() {}

        @Override
        public void rejectedExecution(Runnable task, ThreadPoolExecutor pool) {
            if (!pool.isShutdown()) {
                task.run();
            }
        }
    }

    public static class DiscardPolicy implements RejectedExecutionHandler {
        public DiscardPolicy() {}

        @Override
        public void rejectedExecution(Runnable task, ThreadPoolExecutor pool) {}
    }

    public static class DiscardOldestPolicy implements RejectedExecutionHandler {
        public DiscardOldestPolicy() {}

        @Override
        public void rejectedExecution(Runnable task, ThreadPoolExecutor pool) {
            if (!pool.isShutdown()) {
                pool.getQueue().poll();
                pool.execute(task);
            }
        }
    }
}
