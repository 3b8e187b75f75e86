package java.util.function;

/** Computes a double from an int. */
@FunctionalInterface
public interface IntToDoubleFunction {
    double applyAsDouble(int value);
}
