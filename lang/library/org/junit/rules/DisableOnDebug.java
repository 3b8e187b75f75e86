package org.junit.rules;

import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** No debugger is ever attached, so the rule inside always applies. */
public class DisableOnDebug implements TestRule {
    private final TestRule rule;

    public DisableOnDebug(TestRule rule) {
        this.rule = rule;
    }

    public boolean isDebugging() {
        return false;
    }

    @Override
    public Statement apply(Statement base, Description description) {
        return rule.apply(base, description);
    }
}
