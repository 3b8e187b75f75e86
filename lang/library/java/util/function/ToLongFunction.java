package java.util.function;

/** Computes a long from an object. */
@FunctionalInterface
public interface ToLongFunction<T> {
    long applyAsLong(T value);
}
