// Shutting a pool down does not order the caller before tasks that are still to run.
// racevm run => race WriteBeforeCachedShutdown.data
import java.util.concurrent.*;

public class WriteBeforeCachedShutdown {
    static int data;

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newCachedThreadPool();
        pool.submit(() -> {}).get();
        Thread.sleep(10);
        pool.execute(() -> data++); // <- race
        data++; // <- race
        pool.shutdown();
    }
}
