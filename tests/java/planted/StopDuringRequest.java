// A driver may stop between a request's test of the flag and its registration.
// racevm check => exception java.lang.AssertionError
import java.util.concurrent.atomic.AtomicInteger;

public class StopDuringRequest {
    static final AtomicInteger pending = new AtomicInteger(1);
    static volatile boolean stopping, idle, stopped;

    static void leave() {
        if (pending.decrementAndGet() == 0) idle = true;
    }

    public static void main(String[] args) {
        new Thread(() -> {
            stopping = true;
            leave();
            if (idle) stopped = true;
        }).start();
        if (stopping) return;
        pending.incrementAndGet();
        assert !stopped;
        leave();
    }
}
