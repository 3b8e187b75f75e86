package java.lang;

/** The type argument of a task without a result. It has no instances. */
public final class Void {
    private Void() {}
}
