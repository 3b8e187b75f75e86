// Each stage of a CompletableFuture is ordered after its sources and its making.
// racevm run => clean
import java.util.concurrent.*;

public class DependentStages {
    static int data;

    static int other;

    public static void main(String[] args) throws Exception {
        data++;
        CompletableFuture<Integer> first = CompletableFuture.supplyAsync(() -> data++);
        CompletableFuture<Integer> second = CompletableFuture.supplyAsync(() -> other++);
        first.thenCombineAsync(second, (a, b) -> data += other).thenRun(() -> data++).join();
        assert data == 4;
    }
}
