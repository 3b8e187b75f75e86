package java.util.concurrent;

import racevm.Preemptible;
import racevm.Untracked;
import racevm.Vm;
import racevm.Waits;

/** The end of a pool. All that its workers did is ordered before a thread that learns of the end. */
@Untracked
final class Termination {
    /** Stands for no timeout, so that closing a stuck pool is a deadlock and not a long wait. */
    private static final long UNLIMITED = Long.MAX_VALUE;

    boolean reached;

    /** Orders what the current thread has done before the end. */
    void contribute() {
        Vm.release(this);
    }

    void announce() {
        reached = true;
        Vm.wakeAll(this);
    }

    boolean observe() {
        if (reached) {
            Vm.acquire(this);
        }
        return reached;
    }

    boolean await(long timeout, TimeUnit unit) throws InterruptedException {
        long deadline = unit.toNanos(timeout) == UNLIMITED ? Waits.NEVER : Waits.deadline(timeout, unit);
        while (!observe()) {
            if (timeout > 0) {
                Waits.checkInterrupt();
            }
            if (!Waits.await(this, deadline)) {
                return false;
            }
        }
        return true;
    }

    @Preemptible("It is a series of separate calls of the pool")
    static void close(ExecutorService pool) {
        Vm.switchPoint();
        pool.shutdown();
        boolean interrupted = false;
        while (!pool.isTerminated()) {
            try {
                pool.awaitTermination(UNLIMITED, TimeUnit.NANOSECONDS);
            } catch (InterruptedException e) {
                interrupted = true;
                pool.shutdownNow();
            }
        }
        if (interrupted) {
            Vm.interrupt(Vm.currentThread());
        }
    }
}
