package java.util.concurrent;

import racevm.Untracked;

/** The daemon threads behind the delays and timeouts of CompletableFuture. Each starts at its first use. */
@Untracked
final class DelayTimer {
    private static final ScheduledThreadPoolExecutor DELAYS = newPool(false);
    private static final ScheduledThreadPoolExecutor TIMEOUTS = newPool(true);

    private DelayTimer() {}

    private static ScheduledThreadPoolExecutor newPool(boolean keepsTimeouts) {
        ScheduledThreadPoolExecutor pool = new ScheduledThreadPoolExecutor(1, (Runnable task) -> {
            Thread thread = new Thread(task, "CompletableFutureDelayScheduler");
            thread.setDaemon(true);
            return thread;
        });
        pool.setRemoveOnCancelPolicy(true);
        pool.queue().keepsTimeouts = keepsTimeouts;
        return pool;
    }

    static Future<?> after(long delay, TimeUnit unit, Runnable action) {
        return DELAYS.schedule(action, delay, unit);
    }

    /** Unlike a delay, a timeout never passes because a check holds a thread back. */
    static Future<?> onTimeout(long timeout, TimeUnit unit, Runnable action) {
        return TIMEOUTS.schedule(action, timeout, unit);
    }
}
