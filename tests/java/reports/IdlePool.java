// A pool is never shut down.
// racevm run => deadlock
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class IdlePool {
    public static void main(String[] args) {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        pool.execute(() -> {});
        pool.execute(() -> {});
    }
}
