import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class CounterTest {
    private final Counter counter = new Counter();

    @Test
    void startsAtZero() {
        assertEquals(0, counter.get());
    }

    @Test
    void countsInOneThread() {
        counter.add();
        assertEquals(1, counter.get());
    }

    @Test
    void countsInTwoThreads() throws InterruptedException {
        Thread other = new Thread(counter::add);
        other.start();
        counter.add();
        other.join();
        assertEquals(2, counter.get());
    }
}
