// Stages, their order, and how failures are wrapped on the way.
// racevm run --gc-every 1000 => clean
import java.util.*;
import java.util.concurrent.*;

public class CompletableFutureUse {
    /** Blocks more workers than the common pool has. */
    static int nested(int depth) {
        return depth == 0 ? 0 : CompletableFuture.supplyAsync(() -> nested(depth - 1) + 1).join();
    }

    public static void main(String[] args) throws Exception {
        CompletableFuture<Integer> source = new CompletableFuture<>();
        CompletableFuture<Integer> doubled = source.thenApply(n -> n * 2);
        for (String name : List.of("a", "b", "c")) {
            source.thenRun(() -> show("source", name));
            doubled.thenAccept(n -> show("doubled", name, n));
        }
        show(state(source), source.getNow(-1));
        show(source.complete(4), source.complete(5), doubled.join(), state(doubled));
        CompletableFuture<Integer> three = CompletableFuture.supplyAsync(() -> 3);
        show(three.thenCombineAsync(doubled, Integer::sum).thenCompose(n -> three.thenApplyAsync(m -> n * m)).get());
        CompletableFuture<Integer> broken = three.thenApply(n -> n / 0);
        show(broken.thenApply(n -> n + 1).handle((value, failure) -> value + " " + failure).join());
        show(broken.exceptionally(failure -> -1).join(), broken.exceptionallyCompose(failure -> three).join());
        fails(() -> broken.whenComplete((value, failure) -> show(failure.getCause())).get());
        fails(() -> CompletableFuture.allOf(three, broken, doubled).join());
        CompletableFuture<Integer> pending = new CompletableFuture<>();
        show(CompletableFuture.anyOf(pending, three).get(), pending.applyToEither(three, n -> -n).get());
        show(pending.copy().completeOnTimeout(9, 2, TimeUnit.MILLISECONDS).get(), CompletableFuture.allOf().isDone());
        fails(() -> pending.copy().orTimeout(2, TimeUnit.MILLISECONDS).join());
        fails(() -> pending.get(1, TimeUnit.MILLISECONDS));
        CompletableFuture<Integer> follower = pending.thenApply(n -> n);
        show(pending.cancel(true), follower.isCancelled(), follower.isCompletedExceptionally());
        fails(() -> pending.join());
        fails(() -> follower.join());
        CompletableFuture<Integer> start = new CompletableFuture<>();
        CompletableFuture<Integer> chain = start;
        for (int i = 0; i < 3000; i++) {
            chain = chain.thenApply(n -> n + 1);
        }
        start.completeAsync(() -> 0, CompletableFuture.delayedExecutor(2, TimeUnit.MILLISECONDS));
        show(chain.join(), nested(6));
    }

    interface Action {
        void run() throws Exception;
    }

    static void fails(Action action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (Exception e) {
            System.out.println(e.getClass().getName());
        }
    }

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }

    static String state(Object object) {
        return object.toString().substring(object.toString().indexOf('['));
    }
}
