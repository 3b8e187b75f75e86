// The thread that completes a future need not run even one of its stages.
// racevm run => clean
// racevm check --strategy exhaustive => exception java.lang.AssertionError
import java.util.concurrent.*;

public class WaiterTakesOnlyStage {
    public static void main(String[] args) throws Exception {
        CompletableFuture<Integer> source = new CompletableFuture<>();
        CompletableFuture<Thread> runner = source.thenApply(value -> Thread.currentThread());
        new Thread(() -> source.complete(1)).start();
        source.join();
        assert runner.join() != Thread.currentThread();
    }
}
