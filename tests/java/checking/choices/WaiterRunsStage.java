// A thread that waits for a future helps with its stages, so two of them can run at once.
// racevm run => clean
// racevm check --strategy exhaustive => race WaiterRunsStage.count
import java.util.concurrent.*;

public class WaiterRunsStage {
    static int count;

    public static void main(String[] args) throws Exception {
        CompletableFuture<Integer> source = new CompletableFuture<>();
        source.thenRun(() -> count++); // <- race
        source.thenRun(() -> count++); // <- race
        new Thread(() -> source.complete(1)).start();
        source.join();
    }
}
