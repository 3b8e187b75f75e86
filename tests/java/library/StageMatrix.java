// Each kind of stage, over each way in which its sources and its executor can behave.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

public class StageMatrix {
    interface Kind {
        CompletionStage<?> add(CompletableFuture<String> source, CompletableFuture<String> other, Executor executor);
    }

    static int calls, submissions;

    static String called(String value) {
        calls++;
        return value;
    }

    static void end(CompletableFuture<String> future, char how) {
        switch (how) {
            case 'v' -> future.complete("v");
            case 'f' -> future.completeExceptionally(new ArithmeticException());
            case 'c' -> future.cancel(false);
            default -> {}
        }
    }

    static String initials(Throwable failure) {
        if (failure == null) return "";
        return failure.getClass().getSimpleName().substring(0, 2) + initials(failure.getCause());
    }

    /** The timing is early or late for the sources, or late with the stage cancelled first. */
    static String trial(Kind kind, String ends, String timing, boolean rejects) {
        calls = submissions = 0;
        CompletableFuture<String> source = new CompletableFuture<>(), other = new CompletableFuture<>();
        Runnable endBoth = () -> {
            end(source, ends.charAt(0));
            end(other, ends.charAt(1));
        };
        if (timing.equals("early")) endBoth.run();
        CompletableFuture<?> stage = kind.add(source, other, task -> {
            submissions++;
            if (rejects) throw new RejectedExecutionException();
            task.run();
        }).toCompletableFuture();
        if (timing.equals("cancelled")) stage.cancel(false);
        endBoth.run();
        String outcome = stage.handle((value, failure) -> failure == null ? "" + value : initials(failure)).getNow("-");
        return outcome + "/" + submissions + calls;
    }

    static void show(String name, Kind kind) {
        for (String timing : List.of("early", "late", "cancelled", "early rejected", "late rejected")) {
            StringJoiner line = new StringJoiner(" ", name + ", " + timing + ": ", "");
            for (String ends : List.of("vv", "v-", "-v", "f-", "-f", "fv", "vf", "cf")) {
                line.add(trial(kind, ends, timing.split(" ")[0], timing.endsWith("rejected")));
            }
            System.out.println(line);
        }
    }

    public static void main(String[] args) {
        show("apply", (a, b, pool) -> a.thenApplyAsync(StageMatrix::called, pool));
        show("run", (a, b, pool) -> a.thenRunAsync(() -> calls++, pool));
        show("combine", (a, b, pool) -> a.thenCombineAsync(b, (x, y) -> called(x + y), pool));
        show("after both", (a, b, pool) -> a.runAfterBothAsync(b, () -> calls++, pool));
        show("apply to either", (a, b, pool) -> a.applyToEitherAsync(b, StageMatrix::called, pool));
        show("accept either", (a, b, pool) -> a.acceptEitherAsync(b, StageMatrix::called, pool));
        show("compose", (a, b, pool) -> a.thenComposeAsync(x -> b, pool));
        show("handle", (a, b, pool) -> a.handleAsync((x, failure) -> called(x + initials(failure)), pool));
        show("when complete", (a, b, pool) -> a.whenCompleteAsync((x, failure) -> calls++, pool));
        show("recover", (a, b, pool) -> a.exceptionallyAsync(failure -> called(initials(failure)), pool));
        show("recover by stage", (a, b, pool) -> a.exceptionallyComposeAsync(failure -> b, pool));
        show("all", (a, b, pool) -> CompletableFuture.allOf(a, b));
        show("any", (a, b, pool) -> CompletableFuture.anyOf(a, b));
        show("minimal", (a, b, pool) -> a.minimalCompletionStage().thenApplyAsync(StageMatrix::called, pool));
    }
}
