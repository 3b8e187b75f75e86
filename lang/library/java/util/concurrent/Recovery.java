package java.util.concurrent;

import java.util.function.Function;

/** Builds the default methods of CompletionStage from its abstract ones. */
final class Recovery {
    private Recovery() {}

    /** Ends as {@code stage} does if that succeeds, and otherwise as the fallback does. */
    static <T> CompletionStage<T> of(CompletionStage<T> stage, Function<Throwable, CompletionStage<T>> fallback) {
        return flatten(stage.handle((value, failure) -> failure == null ? stage : fallback.apply(failure)));
    }

    static <T> CompletionStage<T> flatten(CompletionStage<CompletionStage<T>> nested) {
        return nested.thenCompose(inner -> inner);
    }
}
