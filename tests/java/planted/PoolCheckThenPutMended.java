// The map tests and puts in one operation.
// racevm check --schedules 1000 => clean
import java.util.concurrent.*;
import java.util.concurrent.atomic.AtomicInteger;

public class PoolCheckThenPutMended {
    public static void main(String[] args) throws InterruptedException {
        ConcurrentMap<String, Integer> owners = new ConcurrentHashMap<>();
        AtomicInteger winners = new AtomicInteger();
        ExecutorService pool = Executors.newFixedThreadPool(3);
        for (int i = 0; i < 6; i++) {
            int id = i;
            pool.execute(() -> {
                if (owners.putIfAbsent("seat", id) == null) winners.incrementAndGet();
            });
        }
        pool.shutdown();
        assert pool.awaitTermination(1, TimeUnit.SECONDS) && winners.get() == 1;
    }
}
