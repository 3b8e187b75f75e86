package org.junit.rules;

import org.hamcrest.Matcher;
import org.junit.Assert;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** A rule that lets a test go on after a failure, and fails it at its end with the first. */
public class ErrorCollector implements TestRule {
    private Throwable first;

    public void addError(Throwable failure) {
        if (first == null) {
            first = failure;
        }
    }

    public <T> void checkThat(T actual, Matcher<T> matcher) {
        checkThat("", actual, matcher);
    }

    public <T> void checkThat(String reason, T actual, Matcher<T> matcher) {
        try {
            Assert.assertThat(reason, actual, matcher);
        } catch (Throwable failure) {
            addError(failure);
        }
    }

    @Override
    public Statement apply(Statement base, Description description) {
        return new Around(() -> {
            base.evaluate();
            if (first != null) {
                throw first;
            }
        });
    }
}
