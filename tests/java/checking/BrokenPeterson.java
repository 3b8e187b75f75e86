// With its two writes swapped, Peterson's lock lets both threads in.
// racevm check => race BrokenPeterson.count
// racevm check --strategy exhaustive => race BrokenPeterson.count
// racevm check --strategy exhaustive --suppress BrokenPeterson.count => exception java.lang.AssertionError
import java.util.concurrent.atomic.AtomicIntegerArray;

public class BrokenPeterson {
    static final AtomicIntegerArray wants = new AtomicIntegerArray(2);
    static volatile int victim;
    static int count;

    static void increment(int me) {
        victim = me;
        wants.set(me, 1);
        while (wants.get(1 - me) == 1 && victim == me) {}
        count++; // <- race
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
