package java.util;

/** Thrown on looking into an empty {@link Stack}. */
public class EmptyStackException extends RuntimeException {
    public EmptyStackException() {}
}
