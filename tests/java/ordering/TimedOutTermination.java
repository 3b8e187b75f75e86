// An awaitTermination that times out orders nothing.
// racevm run => race TimedOutTermination.data
import java.util.concurrent.*;

public class TimedOutTermination {
    static int data;

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newSingleThreadExecutor();
        pool.execute(() -> data = 1); // <- race
        pool.execute(() -> nap(100));
        pool.shutdown();
        assert !pool.awaitTermination(20, TimeUnit.MILLISECONDS);
        int seen = data; // <- race
    }

    static void nap(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
