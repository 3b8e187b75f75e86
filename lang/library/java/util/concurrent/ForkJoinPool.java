package java.util.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import racevm.Concurrent;
import racevm.Preemptible;
import racevm.Require;
import racevm.Untracked;
import racevm.Vm;
import racevm.Waits;

/** A fork or submission is ordered before its task, and the task before its join. */
@Concurrent
public class ForkJoinPool extends AbstractExecutorService {
    /** One less than the number of processors that programs are told of. */
    private static final int COMMON_PARALLELISM = 3;

    private static final int MAX_PARALLELISM = 0x7fff;

    public static final ForkJoinWorkerThreadFactory defaultForkJoinWorkerThreadFactory =
            pool -> new ForkJoinWorkerThread(pool);

    private static final ForkJoinPool COMMON = new ForkJoinPool("ForkJoinPool.commonPool-worker-");

    private static int poolsNamed;

    final ForkJoinCrew crew = new ForkJoinCrew(this);
    final int parallelism;
    final ForkJoinWorkerThreadFactory factory;
    final Thread.UncaughtExceptionHandler handler;
    final boolean asyncMode;
    final String namePrefix;
    int threadsNamed;

    public interface ForkJoinWorkerThreadFactory {
        ForkJoinWorkerThread newThread(ForkJoinPool pool);
    }

    public interface ManagedBlocker {
        boolean block() throws InterruptedException;

        boolean isReleasable();
    }

    public ForkJoinPool() {
        this(Runtime.getRuntime().availableProcessors());
    }

    public ForkJoinPool(int parallelism) {
        this(parallelism, defaultForkJoinWorkerThreadFactory, null, false);
    }

    public ForkJoinPool(
            int parallelism, ForkJoinWorkerThreadFactory factory, Thread.UncaughtExceptionHandler handler,
            boolean asyncMode) {
        Require.argument(parallelism > 0 && parallelism <= MAX_PARALLELISM);
        this.parallelism = parallelism;
        this.factory = Require.nonNull(factory);
        this.handler = handler;
        this.asyncMode = asyncMode;
        namePrefix = "ForkJoinPool-" + ++poolsNamed + "-worker-";
    }

    private ForkJoinPool(String namePrefix) {
        parallelism = COMMON_PARALLELISM;
        factory = defaultForkJoinWorkerThreadFactory;
        handler = null;
        asyncMode = false;
        this.namePrefix = namePrefix;
    }

    @Untracked
    public static ForkJoinPool commonPool() {
        return COMMON;
    }

    @Untracked
    public static int getCommonPoolParallelism() {
        return COMMON_PARALLELISM;
    }

    public static void managedBlock(ManagedBlocker blocker) throws InterruptedException {
        if (blocker.isReleasable()) {
            return;
        }
        boolean replaced = Waits.beginBlocking();
        try {
            while (!blocker.block() && !blocker.isReleasable()) {}
        } finally {
            Waits.endBlocking(replaced);
        }
    }

    // Tasks

    public <T> ForkJoinTask<T> submit(ForkJoinTask<T> task) {
        Require.nonNull(task);
        if (crew.shutDown && !crew.isWorker(Vm.currentThread())) {
            throw new RejectedExecutionException();
        }
        crew.push(task);
        return task;
    }

    @Override
    public <T> ForkJoinTask<T> submit(Callable<T> task) {
        return submit(ForkJoinTask.<T>adapt(task));
    }

    @Override
    public <T> ForkJoinTask<T> submit(Runnable task, T result) {
        return submit(ForkJoinTask.<T>adapt(task, result));
    }

    @Override
    public ForkJoinTask<?> submit(Runnable task) {
        if (task instanceof ForkJoinTask<?> own) {
            return submit(own);
        }
        return this.<Object>submit(task, null);
    }

    public void execute(ForkJoinTask<?> task) {
        submit(task);
    }

    @Override
    public void execute(Runnable task) {
        if (task instanceof ForkJoinTask<?> own) {
            submit(own);
        } else {
            submit((ForkJoinTask<Object>) new ForkJoinTask.Unobserved(task));
        }
    }

    public <T> T invoke(ForkJoinTask<T> task) {
        submit(task);
        Vm.switchPoint();
        return task.join();
    }

    @Override
    @Preemptible("Each task is a submission of its own")
    public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks) {
        List<Future<T>> futures = new ArrayList<>();
        for (Callable<T> task : tasks) {
            futures.add(submit(task));
            Vm.switchPoint();
        }
        for (Future<T> future : futures) {
            ((ForkJoinTask<T>) future).quietlyJoin();
        }
        return futures;
    }

    @Override
    protected <T> RunnableFuture<T> newTaskFor(Runnable task, T result) {
        return new ForkJoinTask.Adapter<T>(new RunnableCall<T>(task, result));
    }

    @Override
    protected <T> RunnableFuture<T> newTaskFor(Callable<T> task) {
        return new ForkJoinTask.Adapter<T>(task);
    }

    // Life cycle. The common pool has none.

    @Override
    public void shutdown() {
        if (this != COMMON) {
            crew.shutDown = true;
            crew.endIfFinished();
        }
    }

    @Override
    public List<Runnable> shutdownNow() {
        if (this != COMMON) {
            crew.stop();
        }
        return new ArrayList<Runnable>();
    }

    @Override
    public void close() {
        if (this != COMMON) {
            Termination.close(this);
        }
    }

    @Override
    public boolean isShutdown() {
        return crew.shutDown;
    }

    public boolean isTerminating() {
        return (crew.stopping || crew.shutDown && crew.isQuiescent()) && !crew.termination.reached;
    }

    @Override
    public boolean isTerminated() {
        return crew.termination.observe();
    }

    @Override
    public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
        if (this != COMMON) {
            return crew.termination.await(timeout, unit);
        }
        crew.awaitQuiescence(Waits.deadline(timeout, unit));
        return false;
    }

    public boolean awaitQuiescence(long timeout, TimeUnit unit) {
        return quiesceBy(Waits.deadline(timeout, unit));
    }

    final boolean quiesceBy(long deadline) {
        try {
            return crew.awaitQuiescence(deadline);
        } catch (InterruptedException e) {
            Vm.interrupt(Vm.currentThread());
            return false;
        }
    }

    public boolean isQuiescent() {
        return crew.isQuiescent() && quiesceBy(Waits.NOW);
    }

    // Settings and statistics

    @Untracked
    public int getParallelism() {
        return parallelism;
    }

    @Untracked
    public ForkJoinWorkerThreadFactory getFactory() {
        return factory;
    }

    @Untracked
    public Thread.UncaughtExceptionHandler getUncaughtExceptionHandler() {
        return handler;
    }

    @Untracked
    public boolean getAsyncMode() {
        return asyncMode;
    }

    public int getPoolSize() {
        return crew.size;
    }

    public int getActiveThreadCount() {
        return crew.active;
    }

    public int getRunningThreadCount() {
        return Math.min(crew.active, crew.countRunnable());
    }

    public long getStealCount() {
        return crew.steals;
    }

    public long getQueuedTaskCount() {
        return crew.forks;
    }

    public int getQueuedSubmissionCount() {
        return crew.submissions;
    }

    public boolean hasQueuedSubmissions() {
        return crew.submissions > 0;
    }

    @Override
    public String toString() {
        String phase = crew.termination.reached ? "Terminated" : crew.shutDown ? "Shutting down" : "Running";
        return super.toString() + "[" + phase + ", parallelism = " + parallelism + ", size = " + crew.size
                + ", active = " + crew.active + ", running = " + getRunningThreadCount() + ", steals = " + crew.steals
                + ", tasks = " + getQueuedTaskCount() + ", submissions = " + getQueuedSubmissionCount() + "]";
    }
}
