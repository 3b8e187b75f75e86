// Shutting a pool down does not order the caller before tasks that are still to run.
// racevm run => race WriteBeforeFixedShutdown.data
import java.util.concurrent.*;

public class WriteBeforeFixedShutdown {
    static int data;

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(1);
        pool.submit(() -> {}).get();
        Thread.sleep(10);
        pool.execute(() -> data++); // <- race
        data++; // <- race
        pool.shutdown();
    }
}
