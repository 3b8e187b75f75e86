// Loops that poll under a lock, with a sleep, or on the clock all have finitely many schedules.
// racevm check --schedules 300 => clean
// racevm check --strategy exhaustive => exhausted
import java.util.concurrent.atomic.AtomicBoolean;

public class SpinLoops {
    static final AtomicBoolean first = new AtomicBoolean();
    static boolean second;

    static synchronized boolean second() {
        return second;
    }

    public static void main(String[] args) throws InterruptedException {
        Thread worker = new Thread(() -> {
            long end = System.currentTimeMillis() + 200;
            while (System.currentTimeMillis() < end) {}
            first.set(true);
            while (!second()) Thread.yield();
        });
        worker.start();
        while (!first.get()) Thread.sleep(10);
        synchronized (SpinLoops.class) {
            second = true;
        }
        while (worker.isAlive()) {}
    }
}
