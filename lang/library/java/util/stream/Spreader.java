package java.util.stream;

import java.util.function.BinaryOperator;
import java.util.function.Function;
import racevm.Feed;

/**
 * Marks a pipeline as parallel, and leads to the code for that. Only {@code parallel()} makes one, so a
 * program with none but sequential streams does not compile the fork/join pool.
 */
final class Spreader {
    <T, R> R fold(Feed<T> source, Function<Feed<T>, R> leaf, BinaryOperator<R> combiner) {
        return Rounds.fold(source, leaf, combiner);
    }

    boolean advance(InOrder<?> feed) {
        return feed.advanceInParallel();
    }
}
