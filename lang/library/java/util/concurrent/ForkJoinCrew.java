package java.util.concurrent;

import racevm.StandIns;
import racevm.Untracked;
import racevm.Vm;
import racevm.Waits;

/**
 * The workers and the waiting tasks of a ForkJoinPool.
 *
 * <p>A new task goes straight to an idle worker if there is one. Java's pool may steal that fast too, and
 * it shows the most races, because tasks on one thread are ordered. Other tasks wait in one list.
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

    /** How many waiting tasks came from this pool's workers, and how many from outside. */
    int forks, submissions;

    long steals;
    boolean shutDown;
    boolean stopping;

    ForkJoinCrew(ForkJoinPool pool) {
        this.pool = pool;
    }

    /** The current thread, if it is a worker of any pool. */
    static ForkJoinWorkerThread currentWorker() {
        return Vm.currentThread() instanceof ForkJoinWorkerThread worker ? worker : null;
    }

    // The list

    void push(ForkJoinTask<?> task) {
        if (task.waitingIn != null) {
            return;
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
        dispatch();
        if (task.waitingIn != null && task.forker instanceof ForkJoinWorkerThread worker && worker.stolen != null) {
            Vm.wakeAll(worker.stolen);
        }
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

    /** A worker prefers its own forks, newest first. */
    ForkJoinTask<?> takeFor(Thread worker) {
        if (oldest == null) {
            return null;
        }
        return remove(newest.forker == worker && !pool.asyncMode ? newest : oldest);
    }

    // The workers

    int countRunnable() {
        int count = 0;
        for (ForkJoinWorkerThread worker = workers; worker != null; worker = worker.nextWorker) {
            count += worker.getState() == Thread.State.RUNNABLE ? 1 : 0;
        }
        return count;
    }

    private void dispatch() {
        while (oldest != null && active - blocked < pool.parallelism) {
            active++;
            ForkJoinWorkerThread worker = idle;
            if (worker == null) {
                hire();
                return;
            }
            idle = worker.nextIdle;
            assign(worker);
            Vm.wake(worker);
        }
    }

    private void assign(ForkJoinWorkerThread worker) {
        if (oldest != null) {
            worker.assigned = remove(oldest);
            worker.assigned.runner = worker;
        }
    }

    private void hire() {
        size++;
        ForkJoinWorkerThread worker = pool.factory.newThread(pool);
        if (worker == null) {
            size--;
            active--;
            return;
        }
        worker.nextWorker = workers;
        workers = worker;
        assign(worker);
        worker.start();
    }

    void work(ForkJoinWorkerThread me) {
        while (true) {
            ForkJoinTask<?> task = me.assigned;
            me.assigned = null;
            if (task == null && active - blocked <= pool.parallelism) {
                task = takeFor(me);
            }
            if (task == null) {
                if (!awaitAssignment(me)) {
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
        steals++;
        ForkJoinTask<?> outer = me.stolen;
        me.stolen = task;
        try {
            task.performHere();
        } finally {
            me.stolen = outer;
        }
    }

    /** Returns false when the pool has no more work and never will. */
    private boolean awaitAssignment(ForkJoinWorkerThread me) {
        termination.contribute();
        me.nextIdle = idle;
        idle = me;
        if (--active == 0) {
            Vm.wakeAll(this);
            endIfFinished();
        }
        while (me.assigned == null && !isFinished()) {
            Waits.awaitUninterruptibly(me);
        }
        return me.assigned != null;
    }

    void retire(ForkJoinWorkerThread worker) {
        termination.contribute();
        size--;
        if (!isFinished()) {
            active--;
            if (worker.assigned != null) {
                worker.assigned.cancel(false);
            }
        }
        if (size == 0) {
            endIfFinished();
        }
    }

    @Override
    public void workerBlocks() {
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
        return shutDown && isQuiescent();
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
        while (oldest != null) {
            remove(oldest).cancel(false);
        }
        for (ForkJoinWorkerThread worker = workers; worker != null; worker = worker.nextWorker) {
            Vm.interrupt(worker);
        }
        endIfFinished();
    }
}
