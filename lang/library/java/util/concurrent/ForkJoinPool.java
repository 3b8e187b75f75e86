package java.util.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import racevm.Concurrent;
import racevm.Mark;
import racevm.Newer;
import racevm.Preemptible;
import racevm.Require;
import racevm.Untracked;
import racevm.Vm;
import racevm.Waits;

/** A fork or submission is ordered before its task, and the task before its join. */
@Concurrent
public class ForkJoinPool extends AbstractExecutorService implements ScheduledExecutorService {
    /** One less than the number of processors that programs are told of. */
    private static final int COMMON_PARALLELISM = 3;

    private static final int MAX_PARALLELISM = 0x7fff;

    public static final ForkJoinWorkerThreadFactory defaultForkJoinWorkerThreadFactory =
            pool -> new ForkJoinWorkerThread(pool);

    private static final ForkJoinPool COMMON = new ForkJoinPool("ForkJoinPool.commonPool-worker-");

    @Mark.Counter private static int poolsNamed;

    final ForkJoinCrew crew = new ForkJoinCrew(this);
    int parallelism;
    final int maximumSize, minimumRunnable;
    final Predicate<? super ForkJoinPool> saturate;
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
        this(parallelism, factory, handler, asyncMode, 0, MAX_PARALLELISM, 1, null, 1, TimeUnit.MINUTES);
    }

    /** Idle workers stay for good, so the core size and the time to keep them make no difference. */
    public ForkJoinPool(
            int parallelism, ForkJoinWorkerThreadFactory factory, Thread.UncaughtExceptionHandler handler,
            boolean asyncMode, int coreSize, int maximumSize, int minimumRunnable,
            Predicate<? super ForkJoinPool> saturate, long keepAlive, TimeUnit unit) {
        Require.argument(parallelism > 0 && parallelism <= MAX_PARALLELISM && parallelism <= maximumSize);
        Require.argument(keepAlive > 0);
        Require.nonNull(unit);
        this.parallelism = parallelism;
        this.maximumSize = maximumSize;
        this.minimumRunnable = minimumRunnable;
        this.saturate = saturate;
        this.factory = Require.nonNull(factory);
        this.handler = handler;
        this.asyncMode = asyncMode;
        namePrefix = "ForkJoinPool-" + ++poolsNamed + "-worker-";
    }

    private ForkJoinPool(String namePrefix) {
        parallelism = COMMON_PARALLELISM;
        maximumSize = MAX_PARALLELISM;
        minimumRunnable = 1;
        saturate = null;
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
        crew.push(admitted(task));
        return task;
    }

    public <T> ForkJoinTask<T> externalSubmit(ForkJoinTask<T> task) {
        requireRunning();
        crew.push(Require.nonNull(task));
        return task;
    }

    /** It starts no worker, unless none is active. */
    public <T> ForkJoinTask<T> lazySubmit(ForkJoinTask<T> task) {
        if (crew.enlist(admitted(task)) && crew.active == 0) {
            crew.dispatch();
        }
        return task;
    }

    private <T> ForkJoinTask<T> admitted(ForkJoinTask<T> task) {
        Require.nonNull(task);
        if (!crew.isWorker(Vm.currentThread())) {
            requireRunning();
        }
        return task;
    }

    private void requireRunning() {
        if (crew.shutDown) {
            throw new RejectedExecutionException();
        }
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
    @Newer.Interruptible
    public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks) {
        return invokeAllUninterruptibly(tasks);
    }

    @Preemptible("Each task is a submission of its own")
    public <T> List<Future<T>> invokeAllUninterruptibly(Collection<? extends Callable<T>> tasks) {
        List<Future<T>> futures = new ArrayList<>();
        try {
            for (Callable<T> task : tasks) {
                futures.add(submit(ForkJoinTask.<T>adapt(task)));
                Vm.switchPoint();
            }
        } catch (RuntimeException | Error failure) {
            cancelAll(futures);
            throw failure;
        }
        for (Future<T> future : futures) {
            ((ForkJoinTask<T>) future).quietlyJoin();
        }
        return futures;
    }

    @Override
    protected <T> RunnableFuture<T> newTaskFor(Runnable task, T result) {
        return new ForkJoinTask.Interruptible<T>(new RunnableCall<T>(task, result));
    }

    @Override
    protected <T> RunnableFuture<T> newTaskFor(Callable<T> task) {
        return new ForkJoinTask.Interruptible<T>(task);
    }

    @Mark.ShowsWorker
    protected ForkJoinTask<?> pollSubmission() {
        Vm.switchPoint();
        return crew.poll(crew.oldestSubmission());
    }

    @Preemptible("Each task is taken on its own")
    @Mark.ShowsWorker
    protected int drainTasksTo(Collection<? super ForkJoinTask<?>> sink) {
        for (int count = 0; ; count++) {
            Vm.switchPoint();
            ForkJoinTask<?> task = ForkJoinCrew.handOver(crew.takeFor(Vm.currentThread()));
            if (task == null) {
                return count;
            }
            sink.add(task);
        }
    }

    // Delayed tasks

    @Newer
    public ScheduledFuture<?> schedule(Runnable task, long delay, TimeUnit unit) {
        return delayed().add(new RunnableCall<Object>(task, null), unit.toNanos(delay), 0, false);
    }

    @Newer
    public <V> ScheduledFuture<V> schedule(Callable<V> task, long delay, TimeUnit unit) {
        return delayed().add(task, unit.toNanos(delay), 0, false);
    }

    @Newer
    public ScheduledFuture<?> scheduleAtFixedRate(Runnable task, long delay, long period, TimeUnit unit) {
        Require.argument(period > 0);
        return delayed().add(new RunnableCall<Object>(task, null), unit.toNanos(delay), unit.toNanos(period), true);
    }

    @Newer
    public ScheduledFuture<?> scheduleWithFixedDelay(Runnable task, long delay, long period, TimeUnit unit) {
        Require.argument(period > 0);
        return delayed().add(new RunnableCall<Object>(task, null), unit.toNanos(delay), unit.toNanos(period), false);
    }

    public <V> ForkJoinTask<V> submitWithTimeout(
            Callable<V> task, long timeout, TimeUnit unit, Consumer<? super ForkJoinTask<V>> onTimeout) {
        requireRunning();
        return submit(DelayedForks.<V>limited(task, unit.toNanos(timeout), onTimeout));
    }

    public void cancelDelayedTasksOnShutdown() {
        delayed().outliveShutdown = false;
        delayed().cancelUnwanted();
    }

    public long getDelayedTaskCount() {
        return crew.delayed == null ? 0 : crew.delayed.count;
    }

    private DelayedForks delayed() {
        return crew.delayed != null ? crew.delayed : (crew.delayed = new DelayedForks(crew));
    }

    // Life cycle. The common pool has none.

    @Override
    public void shutdown() {
        if (this != COMMON) {
            crew.shutDown = true;
            if (crew.delayed != null) {
                crew.delayed.cancelUnwanted();
            }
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

    public int getParallelism() {
        return parallelism;
    }

    @Newer
    public int setParallelism(int size) {
        Require.argument(size > 0 && size <= MAX_PARALLELISM);
        int old = parallelism;
        parallelism = size;
        crew.dispatch();
        return old;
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

    @Mark.ShowsWorker
    public int getPoolSize() {
        return crew.size;
    }

    @Mark.ShowsWorker
    public int getActiveThreadCount() {
        return crew.active;
    }

    public int getRunningThreadCount() {
        return Math.min(crew.active, crew.countRunnable());
    }

    @Mark.ShowsWorker
    public long getStealCount() {
        return crew.countSteals();
    }

    @Mark.ShowsWorker
    public long getQueuedTaskCount() {
        return crew.forks;
    }

    @Mark.ShowsWorker
    public int getQueuedSubmissionCount() {
        return crew.submissions;
    }

    @Mark.ShowsWorker
    public boolean hasQueuedSubmissions() {
        return crew.submissions > 0;
    }

    @Override
    public String toString() {
        String phase = crew.termination.reached ? "Terminated" : crew.shutDown ? "Shutting down" : "Running";
        return super.toString() + "[" + phase + ", parallelism = " + parallelism + ", size = " + crew.size
                + ", active = " + crew.active + ", running = " + getRunningThreadCount()
                + ", steals = " + crew.countSteals() + ", tasks = " + crew.forks
                + ", submissions = " + crew.submissions + "]";
    }
}
