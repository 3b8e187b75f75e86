// A fork/join pool keeps no order between the tasks of two threads.
// racevm run => clean
// racevm check --strategy exhaustive => exception java.lang.AssertionError
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

public class LaterSubmitterFirst {
    public static void main(String[] args) throws Exception {
        ForkJoinPool pool = new ForkJoinPool(1);
        AtomicInteger turn = new AtomicInteger();
        Future<Integer> first = pool.submit(turn::incrementAndGet);
        new Thread(() -> pool.submit(turn::incrementAndGet)).start();
        assert first.get() == 1;
    }
}
