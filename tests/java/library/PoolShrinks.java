// New settings reach the idle workers of a pool, also while its queue has tasks.
// racevm run => clean
// racevm check --schedules 1000 => clean
import java.util.concurrent.*;

public class PoolShrinks {
    public static void main(String[] args) throws Exception {
        ThreadPoolExecutor pool = new ThreadPoolExecutor(3, 3, 1, TimeUnit.MILLISECONDS, new LinkedBlockingQueue<>());
        pool.prestartAllCoreThreads();
        Future<String> task = pool.submit(() -> "ran");
        // The program ends only if every worker times out.
        pool.allowCoreThreadTimeOut(true);
        System.out.println(task.get());
    }
}
