import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.junit.jupiter.api.Assertions.*;

import java.time.Duration;
import java.util.concurrent.*;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.*;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Under JUnit nearly all of these pass nearly always. Each name starts with the outcome under racevm. */
class SchedulesTest {
    private final AtomicInteger atomic = new AtomicInteger();
    private int plain;

    private static void together(Runnable first, Runnable second) throws InterruptedException {
        Thread other = new Thread(first);
        other.start();
        second.run();
        other.join();
    }

    private synchronized void add() { plain++; }

    private static void lock(Object outer, Object inner) {
        synchronized (outer) {
            synchronized (inner) {}
        }
    }

    @Test
    void cleanUnderALock() throws Exception {
        together(this::add, this::add);
        assertEquals(2, plain);
    }

    @Test
    void raceOfTwoWriters() throws Exception { together(() -> plain++, () -> plain++); }

    @Test
    void exceptionAfterALostUpdate() throws Exception {
        together(() -> atomic.set(atomic.get() + 1), () -> atomic.set(atomic.get() + 1));
        assertEquals(2, atomic.get());
    }

    @Test
    void exceptionInAnotherThread() throws Exception { together(() -> assertEquals(0, atomic.get()), () -> atomic.set(1)); }

    @Test
    void exceptionInATaskThatNobodyAsks() throws Exception {
        ExecutorService pool = Executors.newSingleThreadExecutor();
        pool.submit(() -> assertEquals(0, atomic.get()));
        atomic.set(1);
        pool.shutdown();
        pool.awaitTermination(1, TimeUnit.MINUTES);
    }

    @Test
    void raceOfAThreadLeftOver() {
        new Thread(this::add).start();
        assertNotEquals(2, plain);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void exceptionInEachRow(int amount) throws Exception {
        together(() -> atomic.set(amount), () -> assertEquals(0, atomic.get()));
    }

    @Test
    void deadlockOfTwoLocks() throws Exception { together(() -> lock(this, atomic), () -> lock(atomic, this)); }

    @Test
    void deadlockOfTheTestItself() throws Exception { new CountDownLatch(1).await(); }

    @Test
    void cleanWithAPoolLeftOver() throws Exception { Executors.newFixedThreadPool(2).submit(this::add).get(); }

    @Test
    void cleanWithABusyThreadLeftOver() {
        new Thread(() -> {
            while (true) atomic.incrementAndGet();
        }).start();
    }

    /** The test may be held back for as long as the other thread sleeps. */
    @Test
    @Timeout(value = 100, unit = MILLISECONDS)
    void cleanWhileHeldBack() throws Exception {
        new Thread(() -> assertDoesNotThrow(() -> Thread.sleep(5_000))).start();
        assertTimeout(Duration.ofMillis(50), () -> together(this::add, this::add));
        assertTimeoutPreemptively(Duration.ofMillis(50), () -> together(this::add, this::add));
    }

    @Test
    @Timeout(1)
    void exceptionForASpinPastTheTimeout() {
        while (atomic.get() == 0) {}
    }
}
