package java.util.concurrent;

import racevm.Boot;
import racevm.Mark;
import racevm.Newer;
import racevm.Untracked;
import racevm.Vm;
import racevm.Waits;

@Untracked
public class ForkJoinWorkerThread extends Thread {
    final ForkJoinPool pool;
    private final int index;

    /** Whether it has been told to look for work since it last did, and the task that it was given then. */
    boolean isCalled;
    ForkJoinTask<?> assigned;

    /** The innermost task that it runs for another thread. That task's joiners may help with its forks. */
    ForkJoinTask<?> stolen;

    int waitingForks;
    long steals;
    ForkJoinWorkerThread nextWorker;
    ForkJoinWorkerThread nextIdle;

    protected ForkJoinWorkerThread(ForkJoinPool pool) {
        this(null, pool, true);
    }

    /** Thread-local values are always kept from one task to the next, as Java allows. */
    protected ForkJoinWorkerThread(ThreadGroup group, ForkJoinPool pool, boolean preserveThreadLocals) {
        super(group, pool.namePrefix + ++pool.threadsNamed);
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

    @Newer
    @Mark.ShowsWorker
    public int getQueuedTaskCount() {
        Vm.switchPoint();
        return waitingForks;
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
