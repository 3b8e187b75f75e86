// Peterson's lock is right in every schedule.
// racevm check --schedules 2000 => clean
// racevm check --strategy exhaustive => exhausted
import java.util.concurrent.atomic.AtomicIntegerArray;

public class Peterson {
    static final AtomicIntegerArray wants = new AtomicIntegerArray(2);
    static volatile int victim;
    static int count;

    static void increment(int me) {
        wants.set(me, 1);
        victim = me;
        while (wants.get(1 - me) == 1 && victim == me) {}
        count++;
        wants.set(me, 0);
    }

    public static void main(String[] args) throws InterruptedException {
        Thread other = new Thread(() -> increment(1));
        other.start();
        increment(0);
        other.join();
        assert count == 2;
    }
}
