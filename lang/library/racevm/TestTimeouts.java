package racevm;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.junit.jupiter.api.function.ThrowingSupplier;
import org.junit.runners.model.TestTimedOutException;
import org.opentest4j.AssertionFailedError;

/**
 * The time limits of tests. They count program time, and not the time for which a check holds a thread back.
 */
@Untracked
public final class TestTimeouts {
    private TestTimeouts() {}

    /** JUnit 5's {@code @Timeout}. */
    @Preemptible("a timeout ends the program, whatever else happens while it is printed")
    public static TestStep jupiter(String method, long amount, TimeUnit unit, boolean ownThread, TestStep step) {
        String units = unit.name().toLowerCase();
        String message = method + "() timed out after " + amount + " "
                + (amount == 1 ? units.substring(0, units.length() - 1) : units);
        long nanos = unit.toNanos(amount);
        return call -> {
            if (ownThread) {
                inThread("junit-timeout-thread-1", nanos, asWork(step, call), () -> new TimeoutException(message));
                return;
            }
            Thread tester = Vm.currentThread();
            // JUnit interrupts the test first, but fails it whatever it does then.
            Runnable expire = () -> TestPlan.fail(placedIn(tester, new TimeoutException(message)));
            if (new Watch(nanos, expire).time(step, call) > nanos) {
                throw new TimeoutException(message);
            }
        };
    }

    /** JUnit 4's {@code timeout} and its rule. Zero is no limit. */
    public static TestStep vintage(long amount, TimeUnit unit, TestStep step) {
        long nanos = amount > 0 ? unit.toNanos(amount) : Long.MAX_VALUE;
        return call -> inThread(
                "Time-limited test", nanos, asWork(step, call), () -> new TestTimedOutException(amount, unit));
    }

    /** {@code assertTimeout}. Returns the work's result. */
    public static <T> T within(Duration limit, ThrowingSupplier<T> work, Supplier<String> prefix) {
        long start = Vm.timeoutClock();
        T result;
        try {
            result = work.get();
        } catch (Throwable failure) {
            throw Unchecked.rethrow(failure);
        }
        long millis = (Vm.timeoutClock() - start) / 1_000_000, allowed = limit.toMillis();
        if (millis > allowed) {
            throw new AssertionFailedError(
                    prefix.get() + "execution exceeded timeout of " + allowed + " ms by " + (millis - allowed) + " ms");
        }
        return result;
    }

    /** {@code assertTimeoutPreemptively}. Returns the work's result. */
    public static <T> T preemptively(Duration limit, ThrowingSupplier<T> work, Supplier<String> prefix) {
        return inThread("junit-timeout-thread-1", limit.toNanos(), work,
                () -> new AssertionFailedError(prefix.get() + "execution timed out after " + limit.toMillis() + " ms"));
    }

    private static ThrowingSupplier<Object> asWork(TestStep step, TestCall call) {
        return () -> {
            step.run(call);
            return null;
        };
    }

    @Preemptible("the worker's fields are read only after its end")
    private static <T> T inThread(String name, long nanos, ThrowingSupplier<T> work, Supplier<Throwable> expiry) {
        Worker<T> worker = new Worker<>(work);
        Thread thread = new Thread(worker, name);
        thread.setDaemon(name.equals("Time-limited test"));
        thread.start();
        try {
            Vm.join(thread, Math.max(1, nanos));
        } catch (InterruptedException interruption) {
            throw Unchecked.rethrow(interruption);
        }
        if (Vm.isAlive(thread)) {
            Throwable failure = placedIn(thread, expiry.get());
            thread.interrupt();
            throw Unchecked.rethrow(failure);
        }
        if (worker.failure != null) {
            throw Unchecked.rethrow(worker.failure);
        }
        return worker.result;
    }

    /** The report is to show where the test is stuck, and not where the time was kept. */
    private static Throwable placedIn(Thread thread, Throwable failure) {
        LibraryAccess.setPositions(failure, Vm.stackOf(thread));
        return failure;
    }

    private static final class Worker<T> implements Runnable {
        private final ThrowingSupplier<T> work;
        T result;
        Throwable failure;

        Worker(ThrowingSupplier<T> work) {
            this.work = work;
        }

        @Override
        public void run() {
            try {
                result = work.get();
            } catch (Throwable thrown) {
                failure = thrown;
            }
        }
    }

    /** Keeps the time, in a thread of its own, for work that stays in the caller's. */
    private static final class Watch implements Runnable {
        private final long nanos;
        private final Runnable expire;
        private boolean isWatching;
        private boolean isOver;

        Watch(long nanos, Runnable expire) {
            this.nanos = nanos;
            this.expire = expire;
        }

        /** Returns how many nanoseconds the step took. */
        long time(TestStep step, TestCall call) throws Throwable {
            Thread watcher = new Thread(this, "junit-timeout");
            watcher.setDaemon(true);
            watcher.start();
            // A watcher that has yet to start would count as held back, and stop the clock.
            while (!isWatching) {
                Waits.awaitUninterruptibly(this);
            }
            long start = Vm.timeoutClock();
            try {
                step.run(call);
                return Vm.timeoutClock() - start;
            } finally {
                isOver = true;
                Vm.wakeAll(this);
            }
        }

        @Override
        @Preemptible("nothing follows the expiry")
        public void run() {
            isWatching = true;
            Vm.wakeAll(this);
            if (Vm.await(this, null, Math.max(1, nanos), 0) == Vm.TIMED_OUT && !isOver) {
                expire.run();
            }
        }
    }
}
