package java.util.concurrent;

import racevm.Concurrent;
import racevm.Failures;
import racevm.Untracked;
import racevm.Vm;

/** A task of a scheduled pool. Going through the queue again orders each run before the next. */
@Concurrent
final class ScheduledTask<V> extends FutureTask<V> implements RunnableScheduledFuture<V> {
    private final ScheduledThreadPoolExecutor pool;
    private final long number;
    private long due;

    /** Zero for a task that runs once. */
    long period;

    boolean fixedRate;

    /** What stands in the queue for this task: itself, unless the pool decorates it. */
    RunnableScheduledFuture<V> queued = this;

    /** Where that stands, or last stood. Null if it never got into the queue. */
    Element<Runnable> element;

    ScheduledTask(ScheduledThreadPoolExecutor pool, Callable<V> task, long delay, long number) {
        super(task);
        this.pool = pool;
        this.number = number;
        due = later(pool.now(), delay);
    }

    static long later(long time, long delay) {
        return delay <= 0 ? time : time + delay < 0 ? Long.MAX_VALUE : time + delay;
    }

    @Override
    public long getDelay(TimeUnit unit) {
        return unit.convert(due - pool.now(), TimeUnit.NANOSECONDS);
    }

    @Override
    public int compareTo(Delayed other) {
        long difference;
        if (other instanceof ScheduledTask<?> task) {
            difference = due != task.due ? due - task.due : number - task.number;
        } else {
            difference = getDelay(TimeUnit.NANOSECONDS) - other.getDelay(TimeUnit.NANOSECONDS);
        }
        return difference < 0 ? -1 : difference > 0 ? 1 : 0;
    }

    @Untracked
    @Override
    public boolean isPeriodic() {
        return period != 0;
    }

    @Override
    int keeper() {
        return period == 0 ? Failures.FUTURE : Failures.PERIODIC;
    }

    @Override
    public boolean cancel(boolean mayInterrupt) {
        boolean cancelled = super.cancel(mayInterrupt);
        if (cancelled && pool.getRemoveOnCancelPolicy()) {
            pool.discard(this);
        }
        return cancelled;
    }

    @Override
    public void run() {
        if (!pool.mayRun(this)) {
            cancel(false);
        } else if (period == 0) {
            super.run();
        } else if (runAndReset()) {
            Vm.switchPoint();
            due = later(fixedRate ? due : pool.now(), period);
            pool.repeat(this);
        }
    }
}
