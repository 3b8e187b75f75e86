// Tasks on two workers are not ordered by the queue that they came through.
// racevm run => race TwoWorkers.data
import java.util.concurrent.*;

public class TwoWorkers {
    static int data;

    public static void main(String[] args) throws Exception {
        ThreadPoolExecutor pool = (ThreadPoolExecutor) Executors.newFixedThreadPool(2);
        pool.prestartAllCoreThreads();
        pool.execute(() -> {
            data++; // <- race
            nap(100);
        });
        nap(50);
        pool.execute(() -> data++); // <- race
        pool.shutdown();
    }

    static void nap(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
