import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class SeatsTest {
    private final Seats seats = new Seats();

    @Test
    void startsWithOneSeat() {
        assertEquals(1, seats.free.get());
    }

    @Test
    void countsEachRefund() throws InterruptedException {
        twice(seats::refund);
        assertEquals(3, seats.free.get());
    }

    @Test
    void sellsTheLastSeatOnce() throws InterruptedException {
        twice(seats::sell);
        assertEquals(0, seats.free.get());
    }

    private static void twice(Runnable action) throws InterruptedException {
        Thread other = new Thread(action, "other");
        other.start();
        action.run();
        other.join();
    }
}
