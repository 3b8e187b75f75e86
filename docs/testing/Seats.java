import java.util.concurrent.atomic.AtomicInteger;

class Seats {
    final AtomicInteger free = new AtomicInteger(1);

    void sell() {
        if (free.get() > 0) free.decrementAndGet();
    }

    void refund() {
        free.incrementAndGet();
    }
}
