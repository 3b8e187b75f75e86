// Java 21's builders and executors give ordinary threads.
// no oracle: JDK 17 lacks them, so this test asserts.
// racevm run => clean
import java.time.Duration;
import java.util.concurrent.*;

public class VirtualThreads {
    public static void main(String[] args) throws Exception {
        Thread[] seen = new Thread[1];
        Thread.startVirtualThread(() -> seen[0] = Thread.currentThread()).join();
        assert seen[0].isVirtual() && seen[0].isDaemon() && seen[0].getName().isEmpty();
        Thread.sleep(Duration.ofMillis(2));
        assert seen[0].join(Duration.ZERO) && TimeUnit.MILLISECONDS.convert(Duration.ofNanos(-1_500_000)) == -1;
        ThreadFactory factory = Thread.ofPlatform().name("worker-", 3).daemon().factory();
        assert factory.newThread(() -> {}).getName().equals("worker-3");
        Thread next = factory.newThread(() -> {});
        assert next.getName().equals("worker-4") && next.isDaemon() && !next.isVirtual();
        assert next.threadId() == next.getId();
        int[] squares = new int[20];
        try (ExecutorService pool = Executors.newVirtualThreadPerTaskExecutor()) {
            for (int i = 0; i < squares.length; i++) {
                int index = i;
                pool.submit(() -> squares[index] = index * index);
            }
        }
        assert squares[19] == 361;
    }
}
