// Three tasks must meet, in a pool of two.
// racevm check => deadlock
// says: CyclicBarrier.await on `meeting`
// says: give the pool a thread for each of them
import java.util.concurrent.*;

public class BarrierInPool {
    public static void main(String[] args) {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        CyclicBarrier meeting = new CyclicBarrier(3);
        for (int i = 0; i < 3; i++) pool.submit(() -> meeting.await());
        pool.shutdown();
    }
}
