// racevm run => race ActiveCountTooHigh.result
import java.util.concurrent.locks.LockSupport;

public class ActiveCountTooHigh {
    static int result;

    public static void main(String[] args) {
        new Thread(() -> {
            result = 1; // <- race
            LockSupport.parkNanos(1_000_000_000);
        }).start();
        // Right only where an IDE keeps a thread of its own.
        while (Thread.activeCount() > 2) {
            Thread.yield();
        }
        result = 2; // <- race
    }
}
