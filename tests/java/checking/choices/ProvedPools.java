// Each kind of pool is small enough to prove.
// racevm check --strategy exhaustive -- fixed => exhausted
// racevm check --strategy exhaustive -- cached => exhausted
// racevm check --strategy exhaustive -- stealing => exhausted
import java.util.concurrent.*;

public class ProvedPools {
    public static void main(String[] args) throws Exception {
        ExecutorService pool = switch (args[0]) {
            case "fixed" -> Executors.newFixedThreadPool(2);
            case "cached" -> Executors.newCachedThreadPool();
            default -> Executors.newWorkStealingPool(2);
        };
        Future<Integer> first = pool.submit(() -> 1), second = pool.submit(() -> 2);
        assert first.get() + second.get() == 3;
        pool.shutdown();
    }
}
