// What each kind of future says of its state, and what a virtual thread says of its own.
// oracle: 25
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;

public class FutureStates {
    static String attempt(Callable<?> action) {
        try {
            return String.valueOf(action.call());
        } catch (Exception e) {
            return e.getClass().getSimpleName();
        }
    }

    static void show(Future<?> future) {
        Thread.currentThread().interrupt();
        System.out.println(attempt(future::state) + " " + attempt(future::resultNow) + " " + attempt(future::exceptionNow)
                + " " + Thread.interrupted());
    }

    static void show(Thread thread) {
        System.out.println(thread.toString().replaceAll("\\d+", "N"));
    }

    public static void main(String[] args) throws Exception {
        Callable<String> good = () -> "good", bad = () -> { throw new ArithmeticException("bad"); };
        for (int kind = 0; kind < 3; kind++) {
            for (Callable<String> task : Arrays.asList(good, bad, null)) {
                Callable<String> body = task == null ? good : task;
                CompletableFuture<String> source = new CompletableFuture<>();
                Future<String> future = kind == 0 ? new FutureTask<>(body) : kind == 1 ? ForkJoinTask.adapt(body)
                        : source.thenApply(value -> task == bad ? "" + 1 / value.length() : "good");
                show(future);
                if (task == null) future.cancel(false);
                if (future instanceof ForkJoinTask<?> forked) forked.quietlyInvoke();
                else if (future instanceof Runnable runnable) runnable.run();
                source.complete("");
                show(future);
            }
        }
        show((Future<?>) CompletableFuture.completedStage(1));

        Thread thread = Thread.ofVirtual().name("v").unstarted(() -> {
            show(Thread.currentThread());
            attempt(() -> new SynchronousQueue<>().take());
        });
        show(thread);
        thread.start();
        while (thread.getState() != Thread.State.WAITING) Thread.sleep(50);
        show(thread);
        thread.interrupt();
        thread.join();
        show(thread);
    }
}
