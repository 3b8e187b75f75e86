package racevm;

import java.util.concurrent.TimeUnit;

/** Deadlines and interruption for blocking operations. A deadline is a value of {@link Vm#nanoTime}. */
@Untracked
public final class Waits {
    public static final long NEVER = -1;

    /** A deadline that has passed. */
    public static final long NOW = 0;

    private Waits() {}

    public static long deadline(long timeout, TimeUnit unit) {
        return after(unit.toNanos(timeout));
    }

    public static long after(long nanos) {
        if (nanos <= 0) {
            return NOW;
        }
        long deadline = Vm.nanoTime() + nanos;
        return deadline < 0 ? Long.MAX_VALUE : deadline;
    }

    /** The timeout for {@link Vm#await} that ends at the deadline, or 0 if that has passed. */
    public static long remaining(long deadline) {
        if (deadline == NEVER) {
            return Vm.FOREVER;
        }
        long left = deadline == NOW ? 0 : deadline - Vm.nanoTime();
        return left > 0 ? left : 0;
    }

    public static void checkInterrupt() throws InterruptedException {
        if (Vm.isInterrupted(Vm.currentThread(), true)) {
            throw new InterruptedException();
        }
    }

    /** Clears the flag after a wait has ended with {@link Vm#INTERRUPTED}, and gives what to throw. */
    public static InterruptedException interruption() {
        Vm.isInterrupted(Vm.currentThread(), true);
        return new InterruptedException();
    }

    /**
     * Waits once in {@code queue}, after which the caller tests its condition again. Returns false,
     * without having waited, if the deadline has passed.
     */
    public static boolean await(Object queue, long deadline) throws InterruptedException {
        long timeout = remaining(deadline);
        if (timeout == 0) {
            return false;
        }
        if (Vm.await(queue, null, timeout, Vm.INTERRUPTIBLE) == Vm.INTERRUPTED) {
            throw interruption();
        }
        return true;
    }

    public static void awaitUninterruptibly(Object queue) {
        Vm.await(queue, null, Vm.FOREVER, 0);
    }
}
