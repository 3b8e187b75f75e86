package java.util.function;

/** Computes a long from an int. */
@FunctionalInterface
public interface IntToLongFunction {
    long applyAsLong(int value);
}
