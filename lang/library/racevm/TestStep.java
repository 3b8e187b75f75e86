package racevm;

/** A piece of a test's life, such as calling a {@code @BeforeEach} method. The compiler writes these. */
public interface TestStep {
    void run(TestCall call) throws Throwable;

    /** Something that runs around a step, as a JUnit 4 rule does. */
    interface Wrapper {
        void run(TestCall call, TestStep inner) throws Throwable;
    }
}
