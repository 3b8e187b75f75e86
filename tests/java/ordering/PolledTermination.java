// A pool is ordered before a true isTerminated.
// racevm run => clean
import java.util.concurrent.*;

public class PolledTermination {
    static int data;

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newSingleThreadExecutor();
        pool.execute(() -> data = 1);
        pool.shutdown();
        while (!pool.isTerminated()) {}
        assert data == 1;
    }
}
