// A pool can look idle while a worker holds a task that it has not begun.
// racevm check --strategy exhaustive => exception java.lang.AssertionError
import java.util.concurrent.*;

public class TaskInTransit {
    public static void main(String[] args) throws Exception {
        ThreadPoolExecutor pool = (ThreadPoolExecutor) Executors.newFixedThreadPool(1);
        pool.prestartCoreThread();
        Future<?> future = pool.submit(() -> {});
        boolean looksIdle = pool.getQueue().isEmpty() && pool.getActiveCount() == 0;
        boolean isDone = future.isDone();
        pool.shutdown();
        assert isDone || !looksIdle;
    }
}
