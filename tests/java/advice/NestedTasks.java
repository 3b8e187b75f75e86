// The only worker waits for a task that is in its pool's queue.
// racevm check => deadlock
// says: none is left to run the tasks in the pool's queue
import java.util.*;
import java.util.concurrent.*;

public class NestedTasks {
    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newSingleThreadExecutor();
        Callable<Integer> inner = () -> 1;
        pool.submit(() -> pool.invokeAll(List.of(inner))).get();
        pool.shutdown();
    }
}
