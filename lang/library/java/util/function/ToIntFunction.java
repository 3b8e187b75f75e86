package java.util.function;

/** Computes an int from an object. */
@FunctionalInterface
public interface ToIntFunction<T> {
    int applyAsInt(T value);
}
