package java.util.concurrent;

import racevm.Chance;
import racevm.Failures;
import racevm.StandIns;
import racevm.Untracked;
import racevm.Vm;
import racevm.Waits;

/**
 * The workers and the waiting tasks of a ForkJoinPool.
 *
 * <p>Tasks wait in one list, which stands for Java's queue for each thread that forks. In a plain run a new
 * task goes straight to an idle worker if there is one. Java's pool may steal that fast too, and it shows the
 * most races, because tasks on one thread are ordered. So it does in a check, unless the program can tell the
 * workers apart. Then the worker is only woken, and the schedule decides who takes the task.
 */
@Untracked
final class ForkJoinCrew implements StandIns {
    private final ForkJoinPool pool;
    final Termination termination = new Termination();

    private ForkJoinTask<?> oldest;
    private ForkJoinTask<?> newest;
    private ForkJoinWorkerThread workers;
    private ForkJoinWorkerThread idle;

    int size;

    /** The workers that are not idle. */
    int active;

    /** The active workers that wait in a way that lets the pool run another in their place. */
    int blocked;

    /** The workers that were called with no task in hand, and have yet to look for one. */
    private int seeking;

    /** How many waiting tasks came from this pool's workers, and how many from outside. */
    int forks, submissions;

    /** The tasks whose delay has not passed. Null until there is one. */
    DelayedForks delayed;

    boolean shutDown;
    boolean stopping;

    ForkJoinCrew(ForkJoinPool pool) {
        this.pool = pool;
    }

    /** The current thread, if it is a worker of any pool. */
    static ForkJoinWorkerThread currentWorker() {
        return Vm.currentThread() instanceof ForkJoinWorkerThread worker ? worker : null;
    }

    /** The pool that the current thread's forks go to. */
    static ForkJoinPool currentPool() {
        ForkJoinWorkerThread me = currentWorker();
        return me != null ? me.pool : ForkJoinPool.commonPool();
    }

    // The list

    void push(ForkJoinTask<?> task) {
        if (enlist(task)) {
            dispatch();
        }
        if (Vm.isChecking() && task.waitingIn != null && oldestForkedBy(task.forker) == task) {
            mayOvertake(task);
        }
        if (task.waitingIn != null && task.forker instanceof ForkJoinWorkerThread worker && worker.stolen != null) {
            Vm.wakeAll(worker.stolen);
        }
    }

    /** A worker that has not yet begun the task that it was given might have found this one first. */
    private void mayOvertake(ForkJoinTask<?> task) {
        for (ForkJoinWorkerThread worker = workers; worker != null; worker = worker.nextWorker) {
            ForkJoinTask<?> given = worker.assigned;
            if (given != null && given.forker != task.forker && Chance.unlikely()) {
                worker.assigned = remove(task);
                task.runner = worker;
                putBack(given);
                return;
            }
        }
    }

    private void putBack(ForkJoinTask<?> task) {
        task.runner = null;
        task.waitingIn = this;
        count(task, 1);
        task.newer = oldest;
        if (oldest == null) {
            newest = task;
        } else {
            oldest.older = task;
        }
        oldest = task;
        Vm.wakeAll(task);
    }

    /** Wakes no worker. Returns false if the task is waiting already. */
    boolean enlist(ForkJoinTask<?> task) {
        if (task.waitingIn != null) {
            return false;
        }
        task.forker = Vm.currentThread();
        Vm.release(task.submission);
        task.waitingIn = this;
        count(task, 1);
        task.older = newest;
        if (newest == null) {
            oldest = task;
        } else {
            newest.newer = task;
        }
        newest = task;
        return true;
    }

    ForkJoinTask<?> remove(ForkJoinTask<?> task) {
        if (task.older == null) {
            oldest = task.newer;
        } else {
            task.older.newer = task.newer;
        }
        if (task.newer == null) {
            newest = task.older;
        } else {
            task.newer.older = task.older;
        }
        task.older = task.newer = null;
        task.waitingIn = null;
        count(task, -1);
        return task;
    }

    private void count(ForkJoinTask<?> task, int change) {
        if (task.forker instanceof ForkJoinWorkerThread worker && worker.pool == pool) {
            worker.waitingForks += change;
            forks += change;
        } else {
            submissions += change;
        }
    }

    ForkJoinTask<?> oldestForkedBy(Thread thread) {
        ForkJoinTask<?> task = oldest;
        while (task != null && task.forker != thread) {
            task = task.newer;
        }
        return task;
    }

    ForkJoinTask<?> newestForkedBy(Thread thread) {
        ForkJoinTask<?> task = newest;
        while (task != null && task.forker != thread) {
            task = task.older;
        }
        return task;
    }

    int countForkedBy(Thread thread) {
        if (isWorker(thread)) {
            return ((ForkJoinWorkerThread) thread).waitingForks;
        }
        int count = 0;
        for (ForkJoinTask<?> task = oldest; task != null; task = task.newer) {
            count += task.forker == thread ? 1 : 0;
        }
        return count;
    }

    boolean isWorker(Thread thread) {
        return thread instanceof ForkJoinWorkerThread worker && worker.pool == pool;
    }

    /** The task of its own that a worker would run next, or null. */
    ForkJoinTask<?> nextOwn(Thread thread) {
        if (thread instanceof ForkJoinWorkerThread worker && worker.pool == pool && worker.waitingForks == 0) {
            return null;
        }
        return pool.asyncMode ? oldestForkedBy(thread) : newestForkedBy(thread);
    }

    ForkJoinTask<?> oldestSubmission() {
        ForkJoinTask<?> task = oldest;
        while (task != null && isWorker(task.forker)) {
            task = task.newer;
        }
        return task;
    }

    /** A worker prefers its own forks. Null if no task waits. */
    ForkJoinTask<?> takeFor(Thread worker) {
        if (oldest == null) {
            return null;
        }
        ForkJoinTask<?> own = isWorker(worker) ? nextOwn(worker) : null;
        return remove(own != null ? own : Vm.isChecking() ? anyHead() : oldest);
    }

    /** The oldest task of any one thread, since Java's thieves try the queues in a random order. */
    private ForkJoinTask<?> anyHead() {
        int heads = 0;
        for (ForkJoinTask<?> task = oldest; task != null; task = task.newer) {
            heads += oldestForkedBy(task.forker) == task ? 1 : 0;
        }
        ForkJoinTask<?> task = oldest;
        for (int skipped = Vm.choose(heads); skipped > 0; skipped -= oldestForkedBy(task.forker) == task ? 1 : 0) {
            task = task.newer;
        }
        return task;
    }

    /** Hands a waiting task, or null, to a caller that may run it itself. */
    ForkJoinTask<?> poll(ForkJoinTask<?> task) {
        return task == null ? null : handOver(remove(task));
    }

    static ForkJoinTask<?> handOver(ForkJoinTask<?> task) {
        if (task != null) {
            Vm.acquire(task.submission);
        }
        return task;
    }

    // The workers

    long countSteals() {
        long count = 0;
        for (ForkJoinWorkerThread worker = workers; worker != null; worker = worker.nextWorker) {
            count += worker.steals;
        }
        return count;
    }

    int countRunnable() {
        int count = 0;
        for (ForkJoinWorkerThread worker = workers; worker != null; worker = worker.nextWorker) {
            count += worker.getState() == Thread.State.RUNNABLE ? 1 : 0;
        }
        return count;
    }

    /** Sets a worker going for each waiting task, as far as the parallelism allows. */
    void dispatch() {
        while (forks + submissions > seeking && active - blocked < pool.parallelism) {
            ForkJoinWorkerThread worker = idle;
            if (worker == null && (size >= pool.maximumSize || !hire())) {
                return;
            } else if (worker != null) {
                active++;
                idle = worker.nextIdle;
                call(worker);
                Vm.wake(worker);
            }
        }
    }

    private void call(ForkJoinWorkerThread worker) {
        worker.isCalled = true;
        if (Vm.tellsWorkersApart() || oldest == null) {
            seeking++;
        } else {
            worker.assigned = remove(oldest);
            worker.assigned.runner = worker;
        }
    }

    /** Returns the task that the worker was given with its call, if any. */
    private ForkJoinTask<?> answerCall(ForkJoinWorkerThread worker) {
        ForkJoinTask<?> task = worker.assigned;
        if (worker.isCalled && task == null) {
            seeking--;
        }
        worker.isCalled = false;
        worker.assigned = null;
        return task;
    }

    private boolean hire() {
        size++;
        active++;
        ForkJoinWorkerThread worker = null;
        try {
            worker = pool.factory.newThread(pool);
        } finally {
            if (worker == null) {
                size--;
                active--;
            }
        }
        if (worker != null) {
            worker.nextWorker = workers;
            workers = worker;
            call(worker);
            worker.start();
        }
        return worker != null;
    }

    void work(ForkJoinWorkerThread me) {
        while (true) {
            ForkJoinTask<?> task = answerCall(me);
            if (task == null && active - blocked <= pool.parallelism) {
                task = takeFor(me);
            }
            if (task == null) {
                if (!awaitCall(me)) {
                    return;
                }
            } else if (stopping) {
                task.cancel(false);
            } else {
                Vm.isInterrupted(me, true);
                perform(task);
                Vm.switchPoint();
            }
        }
    }

    /** Runs a task that has left the list. */
    void perform(ForkJoinTask<?> task) {
        Vm.acquire(task.submission);
        ForkJoinWorkerThread me = currentWorker();
        if (me == null || task.forker == me) {
            task.performHere();
            return;
        }
        me.steals++;
        ForkJoinTask<?> outer = me.stolen;
        me.stolen = task;
        try {
            task.performHere();
        } finally {
            me.stolen = outer;
        }
    }

    /** In Java a worker that waits for a CompletableFuture runs the stages that it has submitted itself. */
    void mayRunOwnStages(ForkJoinWorkerThread me, CompletableFuture<?> awaited) {
        while (!awaited.completed && me.waitingForks > 0
                && oldestForkedBy(me) instanceof ForkJoinTask.Unobserved task && task.isStage && Chance.unlikely()) {
            perform(remove(task));
        }
    }

    /** Returns false when the pool has no more work and never will. */
    private boolean awaitCall(ForkJoinWorkerThread me) {
        termination.contribute();
        me.nextIdle = idle;
        idle = me;
        if (--active == 0) {
            Vm.wakeAll(this);
            endIfFinished();
        }
        while (!me.isCalled && !isFinished()) {
            Waits.awaitUninterruptibly(me);
        }
        return me.isCalled;
    }

    void retire(ForkJoinWorkerThread worker) {
        termination.contribute();
        size--;
        if (!isFinished()) {
            // It has died in a hook, so another must take its place.
            active--;
            ForkJoinTask<?> task = answerCall(worker);
            if (task != null && stopping) {
                task.cancel(false);
            } else if (task != null) {
                putBack(task);
            }
            dispatch();
            Vm.wakeAll(this);
        }
        endIfFinished();
    }

    @Override
    public void workerBlocks() {
        if (idle == null && size >= pool.maximumSize && active - blocked <= pool.minimumRunnable
                && (pool.saturate == null || !pool.saturate.test(pool))) {
            throw new RejectedExecutionException("Thread limit exceeded replacing blocked worker");
        }
        blocked++;
        dispatch();
    }

    @Override
    public void workerResumes() {
        blocked--;
    }

    // The end

    boolean isQuiescent() {
        return active == 0 && oldest == null;
    }

    /** All tasks so far are ordered before a true answer. A worker of this pool helps instead of waiting. */
    boolean awaitQuiescence(long deadline) throws InterruptedException {
        if (isWorker(Vm.currentThread())) {
            while (oldest != null) {
                perform(takeFor(Vm.currentThread()));
            }
            active--;
            Vm.wakeAll(this);
            try {
                return awaitIdleness(deadline);
            } finally {
                active++;
            }
        }
        // In Java a thread from outside helps too, if the workers are slow.
        while (Vm.tellsWorkersApart() && oldest != null && Chance.unlikely()) {
            perform(takeFor(Vm.currentThread()));
        }
        return awaitIdleness(deadline);
    }

    private boolean awaitIdleness(long deadline) throws InterruptedException {
        while (!isQuiescent()) {
            if (!Waits.await(this, deadline)) {
                return false;
            }
        }
        Vm.acquire(termination);
        return true;
    }

    private boolean isFinished() {
        return shutDown && isQuiescent() && (delayed == null || delayed.count == 0);
    }

    void endIfFinished() {
        if (!isFinished()) {
            return;
        }
        for (; idle != null; idle = idle.nextIdle) {
            Vm.wake(idle);
        }
        if (size == 0) {
            termination.announce();
        }
    }

    void stop() {
        shutDown = stopping = true;
        if (delayed != null) {
            delayed.cancelUnwanted();
        }
        while (oldest != null) {
            remove(oldest).cancel(false);
        }
        for (ForkJoinWorkerThread worker = workers; worker != null; worker = worker.nextWorker) {
            Failures.expectFrom(worker);
            Vm.interrupt(worker);
        }
        endIfFinished();
    }
}
