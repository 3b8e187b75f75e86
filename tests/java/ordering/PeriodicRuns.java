// The runs of a periodic task are ordered, whichever workers they fall to.
// racevm run => clean
import java.util.concurrent.*;

public class PeriodicRuns {
    static int data;

    public static void main(String[] args) throws Exception {
        ScheduledExecutorService pool = Executors.newScheduledThreadPool(3);
        pool.submit(() -> {});
        pool.submit(() -> {});
        pool.scheduleAtFixedRate(() -> data++, 0, 1, TimeUnit.MILLISECONDS);
        Thread.sleep(20);
        pool.shutdown();
        assert pool.awaitTermination(1, TimeUnit.MINUTES) && data > 0;
    }
}
