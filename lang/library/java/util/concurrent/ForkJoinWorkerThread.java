package java.util.concurrent;

import racevm.Boot;
import racevm.Untracked;
import racevm.Waits;

@Untracked
public class ForkJoinWorkerThread extends Thread {
    final ForkJoinPool pool;
    private final int index;

    /** The task that this worker was given while it was idle. */
    ForkJoinTask<?> assigned;

    /** The innermost task that it runs for another thread. That task's joiners may help with its forks. */
    ForkJoinTask<?> stolen;

    int waitingForks;
    ForkJoinWorkerThread nextWorker;
    ForkJoinWorkerThread nextIdle;

    protected ForkJoinWorkerThread(ForkJoinPool pool) {
        super(pool.namePrefix + ++pool.threadsNamed);
        this.pool = pool;
        index = pool.threadsNamed - 1;
        setDaemon(true);
        Waits.setStandIns(this, pool.crew);
        if (pool.handler != null) {
            setUncaughtExceptionHandler(pool.handler);
        }
    }

    public ForkJoinPool getPool() {
        return pool;
    }

    public int getPoolIndex() {
        return index;
    }

    protected void onStart() {}

    protected void onTermination(Throwable failure) {}

    @Override
    public void run() {
        try {
            onStart();
            pool.crew.work(this);
            onTermination(null);
        } catch (Throwable failure) {
            onTermination(failure);
            Boot.handleUncaught(this, failure);
        } finally {
            pool.crew.retire(this);
        }
    }
}
