package java.util.function;

/** Computes an object from a double. */
@FunctionalInterface
public interface DoubleFunction<R> {
    R apply(double value);
}
