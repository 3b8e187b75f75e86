// The last task gets a worker that the first has used, or the other one.
// racevm check --strategy exhaustive --outputs => exhausted
// outputs: first | null
import java.util.concurrent.*;

public class PooledLocal {
    static final ThreadLocal<String> user = new ThreadLocal<>();

    public static void main(String[] args) {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        pool.execute(() -> user.set("first"));
        pool.execute(() -> {});
        pool.execute(() -> System.out.println(user.get()));
        pool.shutdown();
    }
}
