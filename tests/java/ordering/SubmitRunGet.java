// Submitting is ordered before a task, and the task before get, invokeAll and termination.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;

public class SubmitRunGet {
    static int data;

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        Callable<Integer> increment = () -> data++;
        for (int i = 0; i < 3; i++) {
            data++;
            pool.submit(increment).get();
            data++;
            pool.invokeAll(List.of(increment));
        }
        pool.submit(increment);
        pool.shutdown();
        assert pool.awaitTermination(1, TimeUnit.MINUTES) && data == 13;
    }
}
