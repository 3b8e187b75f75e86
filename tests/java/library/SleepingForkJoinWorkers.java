// A worker that sleeps is active, but not running.
// racevm run => clean
import java.util.concurrent.*;

public class SleepingForkJoinWorkers {
    public static void main(String[] args) throws InterruptedException {
        ForkJoinPool pool = new ForkJoinPool(1);
        CountDownLatch started = new CountDownLatch(1);
        pool.submit(() -> {
            started.countDown();
            Thread.sleep(100_000);
            return null;
        });
        started.await();
        while (pool.getRunningThreadCount() > 0) {
            Thread.sleep(10);
        }
        System.out.println(pool.getActiveThreadCount());
    }
}
