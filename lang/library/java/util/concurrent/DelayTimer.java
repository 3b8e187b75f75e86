package java.util.concurrent;

import racevm.Untracked;

/** The daemon thread behind the timeouts and delays of CompletableFuture. */
@Untracked
final class DelayTimer {
    private static final ScheduledThreadPoolExecutor POOL = new ScheduledThreadPoolExecutor(1, (Runnable task) -> {
        Thread thread = new Thread(task, "CompletableFutureDelayScheduler");
        thread.setDaemon(true);
        return thread;
    });

    private DelayTimer() {}

    static void after(long delay, TimeUnit unit, Runnable action) {
        POOL.schedule(action, delay, unit);
    }
}
