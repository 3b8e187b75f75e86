// A failed assertion counts wherever the library would keep it quiet. Other exceptions stay in their futures.
// racevm run -- fork => exception java.lang.AssertionError
// racevm run -- stage => exception java.lang.AssertionError
// racevm run -- periodic => exception java.lang.AssertionError
// racevm run -- subscriber => exception java.lang.AssertionError
// racevm run -- other => clean; warns unread-exception
import java.util.concurrent.*;

public class AssertInStages {
    static void fail() {
        assert false;
    }

    public static void main(String[] args) throws Exception {
        ScheduledExecutorService pool = Executors.newScheduledThreadPool(1);
        switch (args[0]) {
            case "fork" -> ForkJoinTask.adapt(() -> fail()).fork();
            case "stage" -> CompletableFuture.runAsync(() -> fail()).exceptionally(failure -> null);
            case "periodic" -> pool.scheduleAtFixedRate(() -> fail(), 0, 1, TimeUnit.SECONDS);
            case "subscriber" -> {
                SubmissionPublisher<String> publisher = new SubmissionPublisher<>();
                publisher.consume(item -> fail());
                publisher.submit("item");
            }
            default -> pool.submit(() -> 1 / (args.length - 1));
        }
        Thread.sleep(100);
        pool.shutdown();
    }
}
