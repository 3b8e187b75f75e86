// No timeout expires because a check holds a thread back.
// racevm run => clean
// racevm check --schedules 500 => clean
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.*;
import java.util.concurrent.*;

public class PatientTimeouts {
    public static void main(String[] args) throws Exception {
        Thread sleeper = new Thread(() -> {
            for (int i = 0; i < 4; i++) pause(60_000);
        });
        sleeper.setDaemon(true);
        sleeper.start();

        System.out.println(CompletableFuture.supplyAsync(() -> pause(5)).orTimeout(30, SECONDS).join());
        System.out.println(CompletableFuture.supplyAsync(() -> pause(5)).completeOnTimeout(0, 30, SECONDS).join());
        System.out.println(new CompletableFuture<>().completeOnTimeout("late", 5, TimeUnit.MILLISECONDS).join());

        ExecutorService pool = Executors.newFixedThreadPool(2);
        List<Callable<Integer>> tasks = List.of(() -> pause(1), () -> pause(2), () -> pause(3));
        for (Future<Integer> future : pool.invokeAll(tasks, 30, SECONDS)) System.out.println(future.get());
        pool.shutdown();
    }

    static int pause(int millis) {
        try {
            Thread.sleep(millis);
            return millis;
        } catch (InterruptedException interrupt) {
            throw new IllegalStateException(interrupt);
        }
    }
}
