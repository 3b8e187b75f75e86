// A task can see that it is cancelled before the interrupt arrives.
// racevm check --strategy exhaustive => exception java.lang.AssertionError
import java.util.concurrent.*;

public class CancelledBeforeInterrupt {
    static FutureTask<Void> task;

    public static void main(String[] args) throws Exception {
        task = new FutureTask<>(() -> {
            assert !task.isCancelled() || Thread.currentThread().isInterrupted();
        }, null);
        new Thread(task).start();
        task.cancel(true);
    }
}
