package java.util.function;

/** Computes a long from a double. */
@FunctionalInterface
public interface DoubleToLongFunction {
    long applyAsLong(double value);
}
