package java.util.concurrent;

import java.util.List;
import racevm.Concurrent;
import racevm.Mark;
import racevm.Require;
import racevm.Vm;

@Concurrent
public class ScheduledThreadPoolExecutor extends ThreadPoolExecutor implements ScheduledExecutorService {
    private static final long KEEP_ALIVE_MILLIS = 10;

    private long scheduled;
    private boolean periodicOutliveShutdown;
    private boolean delayedOutliveShutdown = true;
    private boolean removeOnCancel;

    public ScheduledThreadPoolExecutor(int coreSize) {
        this(coreSize, new PoolThreadFactory(), new AbortPolicy());
    }

    public ScheduledThreadPoolExecutor(int coreSize, ThreadFactory factory) {
        this(coreSize, factory, new AbortPolicy());
    }

    public ScheduledThreadPoolExecutor(int coreSize, RejectedExecutionHandler handler) {
        this(coreSize, new PoolThreadFactory(), handler);
    }

    public ScheduledThreadPoolExecutor(int coreSize, ThreadFactory factory, RejectedExecutionHandler handler) {
        super(coreSize, Integer.MAX_VALUE, KEEP_ALIVE_MILLIS, TimeUnit.MILLISECONDS, newQueue(), factory, handler);
    }

    @SuppressWarnings("unchecked")
    private static BlockingQueue<Runnable> newQueue() {
        BlockingQueue<?> queue = new DelayQueue<RunnableScheduledFuture<?>>();
        return (BlockingQueue<Runnable>) queue;
    }

    final HeapQueue<Runnable> queue() {
        return (HeapQueue<Runnable>) crew.queue;
    }

    @Mark.HidesClock
    final long now() {
        return queue().keepsTimeouts ? Vm.timeoutClock() : Vm.nanoTime();
    }

    // Scheduling

    @Override
    public ScheduledFuture<?> schedule(Runnable task, long delay, TimeUnit unit) {
        ScheduledTask<Object> timed = timed(new RunnableCall<Object>(task, null), delay, unit);
        return launch(timed, decorateTask(task, timed));
    }

    @Override
    public <V> ScheduledFuture<V> schedule(Callable<V> task, long delay, TimeUnit unit) {
        ScheduledTask<V> timed = timed(task, delay, unit);
        return launch(timed, decorateTask(task, timed));
    }

    @Override
    public ScheduledFuture<?> scheduleAtFixedRate(Runnable task, long initialDelay, long period, TimeUnit unit) {
        return schedulePeriodic(task, initialDelay, period, unit, true);
    }

    @Override
    public ScheduledFuture<?> scheduleWithFixedDelay(Runnable task, long initialDelay, long delay, TimeUnit unit) {
        return schedulePeriodic(task, initialDelay, delay, unit, false);
    }

    private ScheduledFuture<?> schedulePeriodic(
            Runnable task, long delay, long period, TimeUnit unit, boolean fixedRate) {
        ScheduledTask<Object> timed = timed(new RunnableCall<Object>(task, null), delay, unit);
        Require.argument(period > 0);
        timed.period = unit.toNanos(period);
        timed.fixedRate = fixedRate;
        return launch(timed, decorateTask(task, timed));
    }

    private <V> ScheduledTask<V> timed(Callable<V> task, long delay, TimeUnit unit) {
        return new ScheduledTask<V>(this, task, unit.toNanos(delay), scheduled++);
    }

    private <V> ScheduledFuture<V> launch(ScheduledTask<V> timed, RunnableScheduledFuture<V> decorated) {
        timed.queued = decorated;
        if (crew.phase != PoolCrew.RUNNING) {
            reject(decorated);
        } else {
            enqueue(timed);
        }
        return decorated;
    }

    private void enqueue(ScheduledTask<?> task) {
        task.element = queue().insert(task.queued);
        crew.hire(null, crew.coreSize > 0 ? crew.coreSize : 1);
    }

    final void repeat(ScheduledTask<?> task) {
        if (mayRun(task.queued)) {
            enqueue(task);
        } else {
            task.queued.cancel(false);
        }
    }

    final boolean mayRun(RunnableScheduledFuture<?> task) {
        if (crew.phase != PoolCrew.DRAINING) {
            return crew.phase == PoolCrew.RUNNING;
        }
        if (task.isPeriodic()) {
            return periodicOutliveShutdown;
        }
        return delayedOutliveShutdown || task.getDelay(TimeUnit.NANOSECONDS) <= 0;
    }

    final void discard(ScheduledTask<?> task) {
        if (task.element != null && queue().removeElement(task.element)) {
            crew.endIfFinished();
        }
    }

    @Override
    final void drainInto(List<Runnable> unstarted) {
        crew.queue.drainTo(unstarted);
        for (Element<Runnable> element : queue().snapshot()) {
            if (queue().removeElement(element)) {
                unstarted.add(element.get());
            }
        }
    }

    @Override
    final void dropUnwantedTasks() {
        for (Element<Runnable> element : queue().snapshot()) {
            Runnable item = element.item instanceof ScheduledTask ? element.item : element.get();
            RunnableScheduledFuture<?> task = (RunnableScheduledFuture<?>) item;
            if (!mayRun(task) || task.isCancelled()) {
                queue().removeElement(element);
                task.cancel(false);
            }
        }
        crew.endIfFinished();
    }

    protected <V> RunnableScheduledFuture<V> decorateTask(Runnable original, RunnableScheduledFuture<V> task) {
        return task;
    }

    protected <V> RunnableScheduledFuture<V> decorateTask(Callable<V> original, RunnableScheduledFuture<V> task) {
        return task;
    }

    @Override
    public void execute(Runnable task) {
        schedule(task, 0, TimeUnit.NANOSECONDS);
    }

    @Override
    public Future<?> submit(Runnable task) {
        return schedule(task, 0, TimeUnit.NANOSECONDS);
    }

    @Override
    public <T> Future<T> submit(Runnable task, T result) {
        return schedule(new RunnableCall<T>(task, result), 0, TimeUnit.NANOSECONDS);
    }

    @Override
    public <T> Future<T> submit(Callable<T> task) {
        return schedule(task, 0, TimeUnit.NANOSECONDS);
    }

    // Policies

    public boolean getContinueExistingPeriodicTasksAfterShutdownPolicy() {
        return periodicOutliveShutdown;
    }

    public void setContinueExistingPeriodicTasksAfterShutdownPolicy(boolean on) {
        periodicOutliveShutdown = on;
        applyPolicies();
    }

    public boolean getExecuteExistingDelayedTasksAfterShutdownPolicy() {
        return delayedOutliveShutdown;
    }

    public void setExecuteExistingDelayedTasksAfterShutdownPolicy(boolean on) {
        delayedOutliveShutdown = on;
        applyPolicies();
    }

    private void applyPolicies() {
        if (crew.phase != PoolCrew.RUNNING) {
            dropUnwantedTasks();
        }
    }

    public boolean getRemoveOnCancelPolicy() {
        return removeOnCancel;
    }

    public void setRemoveOnCancelPolicy(boolean on) {
        removeOnCancel = on;
    }
}
