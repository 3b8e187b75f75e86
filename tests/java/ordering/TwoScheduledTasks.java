// Scheduled tasks on two workers are not ordered by their times.
// racevm run => race TwoScheduledTasks.data
import java.util.concurrent.*;

public class TwoScheduledTasks {
    static int data;

    public static void main(String[] args) throws Exception {
        ScheduledExecutorService pool = Executors.newScheduledThreadPool(2);
        pool.schedule(() -> {
            data++; // <- race
            nap(100);
        }, 10, TimeUnit.MILLISECONDS);
        pool.schedule(() -> data++, 50, TimeUnit.MILLISECONDS); // <- race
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
