package java.util.concurrent;

import racevm.Failures;
import racevm.Untracked;
import racevm.Vm;

/**
 * The workers and the life cycle of a ThreadPoolExecutor.
 *
 * <p>The queue and the thread factory may be the program's, so other threads may run during any call
 * of them. Each decision therefore reads the pool's own state after such calls.
 */
@Untracked
final class PoolCrew {
    static final int RUNNING = 0, DRAINING = 1, STOPPING = 2, ENDED = 3;

    private final ThreadPoolExecutor pool;
    final BlockingQueue<Runnable> queue;
    final Termination termination = new Termination();

    int phase;
    int coreSize;
    int maximumSize;
    long keepAliveNanos;
    boolean coreTimesOut;

    /** Includes workers whose thread is being made, and excludes those that have decided to leave. */
    int headcount;

    int largest;
    private PoolWorker workers;
    private int takers;

    /** The tasks that a SynchronousQueue has passed to workers that have not woken yet. */
    private int handoffs;
    private boolean isRousingDue;
    private final boolean handsOff;

    private long completedByRetired;

    PoolCrew(ThreadPoolExecutor pool, BlockingQueue<Runnable> queue) {
        this.pool = pool;
        this.queue = queue;
        handsOff = queue.getClass() == SynchronousQueue.class;
    }

    /** A pool that was shut down still hires for the tasks in its queue, but not for new ones. */
    boolean hire(Runnable firstTask, int limit) {
        if (phase != RUNNING && (firstTask != null || isFinished()) || headcount >= limit) {
            return false;
        }
        headcount++;
        PoolWorker worker = new PoolWorker(pool, this, firstTask);
        try {
            worker.thread = pool.getThreadFactory().newThread(worker);
        } finally {
            if (worker.thread == null || phase >= STOPPING) {
                worker.thread = null;
                headcount--;
                endIfFinished();
            }
        }
        if (worker.thread == null) {
            return false;
        }
        worker.next = workers;
        if (workers != null) {
            workers.previous = worker;
        }
        workers = worker;
        largest = headcount > largest ? headcount : largest;
        try {
            worker.thread.start();
        } catch (RuntimeException | Error failure) {
            unlist(worker);
            headcount--;
            throw failure;
        }
        return true;
    }

    private boolean isFinished() {
        return phase == DRAINING && queue.isEmpty() || phase >= STOPPING;
    }

    boolean hasSpareWorker() {
        return coreTimesOut || headcount > coreSize;
    }

    /** Decides whether a worker between two tasks leaves, and counts it out if so. */
    boolean dismisses(boolean timedOut) {
        boolean empty = (phase == DRAINING || timedOut) && queue.isEmpty();
        boolean leaves = phase >= STOPPING
                || phase == DRAINING && empty
                || headcount > maximumSize
                || timedOut && hasSpareWorker() && (headcount > 1 || empty);
        if (leaves) {
            countOut();
        }
        return leaves;
    }

    private void countOut() {
        headcount--;
        termination.contribute();
        if (largest == 1) {
            Vm.release(this);
        }
    }

    /** A pool that has never had two workers at once runs its tasks in order, whichever thread runs them. */
    void succeedEarlierWorker() {
        if (largest == 1) {
            Vm.acquire(this);
        }
    }

    void retire(PoolWorker worker, boolean failed) {
        if (failed) {
            countOut();
        }
        completedByRetired += worker.completed;
        unlist(worker);
        endIfFinished();
        if (failed || headcount == 0 && phase < STOPPING && !queue.isEmpty()) {
            hire(null, maximumSize);
        }
    }

    private void unlist(PoolWorker worker) {
        if (worker.previous == null) {
            workers = worker.next;
        } else {
            worker.previous.next = worker.next;
        }
        if (worker.next != null) {
            worker.next.previous = worker.previous;
        }
    }

    void setTaking(PoolWorker worker, boolean taking) {
        if (worker.taking != taking) {
            worker.taking = taking;
            takers += taking ? 1 : -1;
        }
    }

    void advanceTo(int later) {
        phase = later > phase ? later : phase;
        termination.contribute();
    }

    void endIfFinished() {
        if (!isFinished() || phase == ENDED) {
            return;
        }
        if (headcount > 0) {
            rouseIdle();
            return;
        }
        phase = ENDED;
        try {
            Vm.acquire(termination);
            pool.terminated();
        } finally {
            termination.contribute();
            termination.announce();
        }
    }

    /**
     * Makes waiting workers look at the pool again. An interrupt is an edge, which would hide races of the
     * worker's next task, so a shutdown calls this only when the queue has none. A SynchronousQueue is always
     * empty, so while a task is on its way through one, this is left to the worker that gets it.
     */
    void rouseIdle() {
        if (handsOff && (isRousingDue = handoffs > 0)) {
            return;
        }
        for (PoolWorker worker = workers; takers > 0; worker = worker.next) {
            if (worker.taking) {
                Vm.interrupt(worker.thread);
            }
            setTaking(worker, false);
        }
    }

    boolean offer(Runnable task) {
        boolean accepted = queue.offer(task);
        if (accepted && handsOff) {
            handoffs++;
        }
        return accepted;
    }

    /** A worker has a task from the queue, and counts as taking no more. */
    void received() {
        if (handsOff && handoffs > 0 && --handoffs == 0 && isRousingDue) {
            rouseIdle();
        }
    }

    void interruptAll() {
        for (PoolWorker worker = workers; worker != null; worker = worker.next) {
            Failures.expectFrom(worker.thread);
            worker.thread.interrupt();
        }
    }

    int busyCount() {
        int count = 0;
        for (PoolWorker worker = workers; worker != null; worker = worker.next) {
            count += worker.busy ? 1 : 0;
        }
        return count;
    }

    long completedCount() {
        long count = completedByRetired;
        for (PoolWorker worker = workers; worker != null; worker = worker.next) {
            count += worker.completed;
        }
        return count;
    }
}
