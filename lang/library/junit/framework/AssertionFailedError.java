package junit.framework;

/** An assertion of JUnit 3 that does not hold. */
public class AssertionFailedError extends AssertionError {
    public AssertionFailedError() {}

    public AssertionFailedError(String message) {
        super(message, null);
    }
}
