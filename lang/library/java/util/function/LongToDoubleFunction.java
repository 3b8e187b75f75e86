package java.util.function;

/** Computes a double from a long. */
@FunctionalInterface
public interface LongToDoubleFunction {
    double applyAsDouble(long value);
}
