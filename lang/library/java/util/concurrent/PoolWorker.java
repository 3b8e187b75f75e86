package java.util.concurrent;

import racevm.Untracked;
import racevm.Vm;

/** One thread of a ThreadPoolExecutor. It releases nothing that another worker's task could acquire. */
@Untracked
final class PoolWorker implements Runnable {
    private final ThreadPoolExecutor pool;
    private final PoolCrew crew;
    private Runnable firstTask;

    Thread thread;
    PoolWorker previous, next;
    boolean busy;
    long completed;

    /** Whether the thread is looking or waiting for a task, and has not been roused from that. */
    boolean taking;

    PoolWorker(ThreadPoolExecutor pool, PoolCrew crew, Runnable firstTask) {
        this.pool = pool;
        this.crew = crew;
        this.firstTask = firstTask;
        busy = firstTask != null;
    }

    @Override
    public void run() {
        crew.succeedEarlierWorker();
        boolean failed = true;
        try {
            Runnable task = firstTask != null ? firstTask : nextTask();
            firstTask = null;
            for (; task != null; task = nextTask()) {
                perform(task);
            }
            failed = false;
        } finally {
            crew.retire(this, failed);
        }
    }

    private void perform(Runnable task) {
        // An interrupt that was meant for the last task, or to end a wait, must not reach this one.
        if (crew.phase == PoolCrew.STOPPING) {
            Vm.interrupt(thread);
        } else {
            Vm.isInterrupted(thread, true);
        }
        // For a moment the task is in no queue, and no worker counts as active.
        busy = false;
        Vm.switchPoint();
        busy = true;
        try {
            pool.beforeExecute(thread, task);
            try {
                task.run();
            } catch (Throwable failure) {
                pool.afterExecute(task, failure);
                throw failure;
            }
            pool.afterExecute(task, null);
        } finally {
            Vm.switchPoint();
            completed++;
            busy = false;
        }
    }

    /** Null once the worker has left the pool's count. */
    private Runnable nextTask() {
        boolean timedOut = false;
        while (true) {
            // Set before the look at the pool, so that a shutdown during that look is not missed.
            crew.setTaking(this, true);
            try {
                if (crew.dismisses(timedOut)) {
                    return null;
                }
                Runnable task = crew.hasSpareWorker()
                        ? crew.queue.poll(crew.keepAliveNanos, TimeUnit.NANOSECONDS)
                        : crew.queue.take();
                if (task != null) {
                    crew.setTaking(this, false);
                    crew.received();
                    return task;
                }
                timedOut = true;
            } catch (InterruptedException askedToLookAgain) {
                timedOut = false;
            } finally {
                crew.setTaking(this, false);
            }
        }
    }
}
