package org.junit.rules;

import org.junit.function.ThrowingRunnable;
import org.junit.runners.model.Statement;

/** Lets a rule give its statement as a lambda. */
final class Around extends Statement {
    private final ThrowingRunnable code;

    Around(ThrowingRunnable code) {
        this.code = code;
    }

    @Override
    public void evaluate() throws Throwable {
        code.run();
    }
}
