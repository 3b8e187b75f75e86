package org.awaitility.core;

import java.util.function.Predicate;
import racevm.Unchecked;
import racevm.Vm;
import racevm.Waits;

/**
 * Tests a condition in the waiting thread until it holds. Times are in nanoseconds.
 *
 * <p>The pause before the first poll is a sleep, so a check lets that poll see any state that a later one could.
 * The other pauses are timed waits. They let the other threads go on first, so holding those back is never what
 * makes the time run out.
 */
final class Polling {
    interface Condition {
        /** Null if the condition holds, and otherwise what there is to say about it. */
        String fault() throws Throwable;
    }

    /** Keeps an interval of zero from becoming a busy wait. */
    private static final long SHORTEST_PAUSE = 1_000_000;

    String alias;
    long most = 10_000_000_000L;
    long least;
    /** For how long the condition must hold. */
    long hold;
    long interval = 100_000_000;
    /** Negative for the same as the interval. */
    long delay = -1;
    Predicate<? super Throwable> isIgnored = thrown -> false;

    Polling copy() {
        return (Polling) Vm.copy(this);
    }

    void until(Condition condition) {
        long firstPause = delay < 0 ? interval : delay;
        if (most <= firstPause) {
            throw new IllegalArgumentException("The timeout must be longer than the poll delay");
        }
        long start = Vm.nanoTime(), deadline = Waits.after(most);
        try {
            Vm.sleep(firstPause);
            pollUntil(deadline, condition);
        } catch (InterruptedException interruption) {
            throw Unchecked.rethrow(interruption);
        }
        if (Vm.nanoTime() - start < least) {
            throw new ConditionTimeoutException(subject() + " held before " + least / 1_000_000 + " ms had passed");
        }
    }

    private void pollUntil(long deadline, Condition condition) throws InterruptedException {
        long heldEnough = Waits.NEVER;
        while (true) {
            String fault = fault(condition);
            if (fault != null) {
                heldEnough = Waits.NEVER;
            } else if (heldEnough == Waits.NEVER) {
                heldEnough = Waits.after(hold);
            }
            if (Waits.remaining(heldEnough) == 0) {
                return;
            }
            long left = Waits.remaining(deadline);
            if (left == 0) {
                String detail = fault == null || fault.isEmpty() ? "" : ": " + fault;
                throw new ConditionTimeoutException(
                        subject() + " was not fulfilled within " + most / 1_000_000 + " ms" + detail);
            }
            Waits.await(new Object(), Waits.after(Math.max(SHORTEST_PAUSE, Math.min(interval, left))));
        }
    }

    private String fault(Condition condition) {
        try {
            return condition.fault();
        } catch (Throwable thrown) {
            if (isIgnored.test(thrown)) {
                return "it threw " + thrown;
            }
            throw Unchecked.rethrow(thrown);
        }
    }

    private String subject() {
        return alias == null ? "Condition" : "Condition '" + alias + "'";
    }
}
