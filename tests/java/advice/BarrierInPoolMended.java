// The pool has a thread for each.
// racevm check --schedules 100 => clean
import java.util.concurrent.*;

public class BarrierInPoolMended {
    public static void main(String[] args) {
        ExecutorService pool = Executors.newFixedThreadPool(3);
        CyclicBarrier meeting = new CyclicBarrier(3);
        for (int i = 0; i < 3; i++) pool.submit(() -> meeting.await());
        pool.shutdown();
    }
}
