import static java.time.Duration.ofMillis;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;
import static org.junit.jupiter.api.Assertions.*;

import java.util.concurrent.atomic.AtomicInteger;
import org.awaitility.core.ConditionTimeoutException;
import org.junit.jupiter.api.Test;

class AwaitilityTest {
    private final AtomicInteger count = new AtomicInteger();

    @Test
    void waitsForAnotherThread() {
        new Thread(() -> {
            assertDoesNotThrow(() -> Thread.sleep(250));
            count.set(2);
        }).start();
        await().atMost(30, SECONDS).ignoreExceptions().until(() -> 4 / count.get() == 2);
        await().untilAsserted(() -> assertEquals(2, count.get()));
        assertEquals(2, await().untilAtomic(count, equalTo(2)));
        assertEquals(2, await().during(ofMillis(200)).until(count::get, it -> it > 0));
    }

    @Test
    void givesUp() {
        assertThrows(ConditionTimeoutException.class, () -> await().atMost(ofMillis(250)).until(() -> false));
        assertThrows(ConditionTimeoutException.class,
                () -> await().during(ofMillis(300)).atMost(ofMillis(600)).until(() -> count.incrementAndGet() % 2 == 0));
        assertThrows(ArithmeticException.class, () -> await().until(() -> 1 / (count.get() * 0) == 0));
    }
}
