package racevm;

import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** What only JUnit 4 puts around a test. */
@Untracked
public final class VintageSteps {
    private VintageSteps() {}

    /** {@code @Test(expected = ...)}. */
    public static TestStep expecting(Class<?> expected, TestStep step) {
        return call -> {
            try {
                step.run(call);
            } catch (Throwable thrown) {
                if (expected.isInstance(thrown)) {
                    return;
                }
                throw thrown instanceof TestAborted ? thrown : unexpected(expected, thrown);
            }
            throw new AssertionError("Expected exception: " + expected.getName());
        };
    }

    private static Exception unexpected(Class<?> expected, Throwable thrown) {
        Exception failure = new Exception(
                "Unexpected exception, expected<" + expected.getName() + "> but was<" + thrown.getClass().getName() + ">",
                thrown);
        LibraryAccess.setPositions(failure, LibraryAccess.positions(thrown));
        return failure;
    }

    public static void applyRule(TestRule rule, TestCall call, TestStep inner) throws Throwable {
        Statement base = new Statement() {
            @Override
            public void evaluate() throws Throwable {
                inner.run(call);
            }
        };
        Description description = call.method == null
                ? Description.createSuiteDescription(call.testClass)
                : Description.createTestDescription(call.testClass, call.displayName);
        rule.apply(base, description).evaluate();
    }
}
