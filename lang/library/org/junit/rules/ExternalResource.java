package org.junit.rules;

import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** A rule that sets something up and takes it down again. */
public abstract class ExternalResource implements TestRule {
    @Override
    public Statement apply(Statement base, Description description) {
        return new Around(() -> {
            before();
            try {
                base.evaluate();
            } finally {
                after();
            }
        });
    }

    protected void before() throws Throwable {}

    protected void after() {}
}
