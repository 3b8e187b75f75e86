// One worker may run two waiting tasks, though another was started for the second.
// racevm check --strategy exhaustive => exception java.lang.AssertionError
import java.util.concurrent.*;

public class OneWorkerRunsBoth {
    public static void main(String[] args) throws Exception {
        ForkJoinPool pool = new ForkJoinPool(2);
        CountDownLatch bothSubmitted = new CountDownLatch(1);
        Callable<Thread> task = () -> {
            bothSubmitted.await();
            return Thread.currentThread();
        };
        Future<Thread> first = pool.submit(task), second = pool.submit(task);
        bothSubmitted.countDown();
        assert first.get() != second.get();
    }
}
