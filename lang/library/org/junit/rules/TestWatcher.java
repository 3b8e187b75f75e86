package org.junit.rules;

import org.junit.AssumptionViolatedException;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** A rule that is told how a test goes. */
public abstract class TestWatcher implements TestRule {
    @Override
    public Statement apply(Statement base, Description description) {
        return new Around(() -> {
            starting(description);
            try {
                base.evaluate();
                succeeded(description);
            } catch (AssumptionViolatedException skip) {
                skipped(skip, description);
                throw skip;
            } catch (Throwable failure) {
                failed(failure, description);
                throw failure;
            } finally {
                finished(description);
            }
        });
    }

    protected void starting(Description description) {}

    protected void succeeded(Description description) {}

    protected void skipped(AssumptionViolatedException skip, Description description) {}

    protected void failed(Throwable failure, Description description) {}

    protected void finished(Description description) {}
}
