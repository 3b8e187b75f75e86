// The request registers before it tests the flag.
// racevm check --schedules 1000 => clean
import java.util.concurrent.atomic.AtomicInteger;

public class StopDuringRequestMended {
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
        pending.incrementAndGet();
        if (!stopping) assert !stopped;
        leave();
    }
}
