// Two tasks may both find the key absent.
// racevm check => exception java.lang.AssertionError
import java.util.concurrent.*;
import java.util.concurrent.atomic.AtomicInteger;

public class PoolCheckThenPut {
    public static void main(String[] args) throws InterruptedException {
        ConcurrentMap<String, Integer> owners = new ConcurrentHashMap<>();
        AtomicInteger winners = new AtomicInteger();
        ExecutorService pool = Executors.newFixedThreadPool(3);
        for (int i = 0; i < 6; i++) {
            int id = i;
            pool.execute(() -> {
                if (owners.containsKey("seat")) return;
                owners.put("seat", id);
                winners.incrementAndGet();
            });
        }
        pool.shutdown();
        assert pool.awaitTermination(1, TimeUnit.SECONDS) && winners.get() == 1;
    }
}
