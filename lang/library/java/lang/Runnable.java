package java.lang;

/** Work without arguments or result. */
@FunctionalInterface
public interface Runnable {
    void run();
}
