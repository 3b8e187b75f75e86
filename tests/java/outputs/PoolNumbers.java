// A pool that is made after a signal may still get the lower number.
// racevm check --strategy exhaustive --outputs => exhausted
// outputs: unseen | pool-1-thread-1 | pool-2-thread-1
import java.util.concurrent.Executors;

public class PoolNumbers {
    static volatile boolean signal;

    public static void main(String[] args) {
        new Thread(() -> { signal = true; Executors.newSingleThreadExecutor(); }).start();
        System.out.println(signal ? Executors.defaultThreadFactory().newThread(() -> {}).getName() : "unseen");
    }
}
