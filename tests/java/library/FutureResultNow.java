// Java 19's ways to look at a future without waiting.
// no oracle: JDK 17 lacks them, so this test asserts.
// racevm run => clean
import java.util.concurrent.*;

public class FutureResultNow {
    static int written;

    public static void main(String[] args) {
        FutureTask<Integer> task = new FutureTask<>(() -> written = 7);
        new Thread(task).start();
        while (!task.isDone()) {}
        Thread.currentThread().interrupt();
        assert written == 7 && task.resultNow() == 7 && Thread.interrupted();

        Exception cause = new Exception();
        Future<String> failed = CompletableFuture.failedFuture(cause);
        assert failed.exceptionNow() == cause;

        Future<String> cancelled = new FutureTask<>(() -> "");
        cancelled.cancel(true);
        try {
            cancelled.resultNow();
            assert false;
        } catch (IllegalStateException expected) {
            assert expected.getMessage().equals("Task was cancelled");
        }
    }
}
