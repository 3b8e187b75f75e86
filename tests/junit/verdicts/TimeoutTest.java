import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.junit.jupiter.api.Assertions.*;

import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class TimeoutTest {
    @Test
    void inTime() throws Exception {
        Thread.sleep(10);
        assertEquals(1, assertTimeout(ofMinutes(1), () -> 1));
        assertEquals(2, assertTimeoutPreemptively(ofMinutes(1), () -> 2));
    }

    @Test
    @Timeout(value = 50, unit = MILLISECONDS)
    void sleeps() throws Exception { Thread.sleep(30_000); }

    @Test
    @Timeout(value = 50, unit = MILLISECONDS)
    void waits() throws Exception { new CountDownLatch(1).await(); }

    @Test
    void isPreempted() { assertTimeoutPreemptively(ofMillis(50), () -> new CountDownLatch(1).await()); }

    @Test
    void overruns() { assertThrows(AssertionError.class, () -> assertTimeout(ofMillis(5), () -> Thread.sleep(50))); }

    @Test
    void leavesAThreadBehind() { new Thread(() -> assertDoesNotThrow(() -> new CountDownLatch(1).await())).start(); }
}
