package java.util.function;

/** Computes an object from a long. */
@FunctionalInterface
public interface LongFunction<R> {
    R apply(long value);
}
