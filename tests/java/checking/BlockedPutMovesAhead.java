// A put that waits for a compute writes nothing, but it does once the search moves it ahead of the compute.
// The assertion fails in one order only: the first get, the put, the compute, the second get.
// racevm check --strategy exhaustive => exception java.lang.AssertionError
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;

public class BlockedPutMovesAhead {
    static int before, after;

    public static void main(String[] args) throws InterruptedException {
        ConcurrentHashMap<Integer, Integer> map = new ConcurrentHashMap<>();
        map.put(1, 1);
        List<Thread> threads = List.of(
                new Thread(() -> map.put(1, map.get(1) + 1)),
                new Thread(() -> map.computeIfPresent(1, (key, old) -> map.getOrDefault(0, 3))),
                new Thread(() -> {
                    before = map.get(1);
                    after = map.get(1);
                }));
        for (Thread thread : threads) thread.start();
        for (Thread thread : threads) thread.join();
        assert !(before == 1 && after == 3 && map.get(1) == 3);
    }
}
