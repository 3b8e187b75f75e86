// Two asynchronous stages of one future are not ordered.
// racevm run => race SiblingStages.data
import java.util.concurrent.*;

public class SiblingStages {
    static int data;

    public static void main(String[] args) throws Exception {
        CompletableFuture<Void> source = new CompletableFuture<>();
        Runnable slow = () -> {
            data++; // <- race
            nap(20);
        };
        CompletableFuture<Void> both = CompletableFuture.allOf(source.thenRunAsync(slow), source.thenRunAsync(slow));
        source.complete(null);
        both.join();
    }

    static void nap(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
