package org.junit.rules;

import java.util.ArrayList;
import java.util.List;
import org.hamcrest.CoreMatchers;
import org.hamcrest.Matcher;
import org.junit.Assert;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;
import racevm.Matching;

/** A rule by which a test says that it is about to throw. */
public class ExpectedException implements TestRule {
    private final List<Matcher<? super Throwable>> expectations = new ArrayList<>();

    private ExpectedException() {}

    public static ExpectedException none() {
        return new ExpectedException();
    }

    public void expect(Class<? extends Throwable> type) {
        expect(CoreMatchers.instanceOf(type));
    }

    public void expect(Matcher<?> matcher) {
        expectations.add((Matcher<Object>) matcher);
    }

    public void expectMessage(String part) {
        expectMessage(CoreMatchers.containsString(part));
    }

    public void expectMessage(Matcher<String> matcher) {
        expect(Matching.feature(Throwable.class, Throwable::getMessage, matcher, "exception with message", "message"));
    }

    public void expectCause(Matcher<?> matcher) {
        expect(Matching.feature(Throwable.class, Throwable::getCause, matcher, "exception with cause", "cause"));
    }

    @Override
    public Statement apply(Statement base, Description description) {
        return new Around(() -> {
            try {
                base.evaluate();
            } catch (Throwable thrown) {
                if (expectations.isEmpty()) {
                    throw thrown;
                }
                Assert.assertThat(thrown, expectation());
                return;
            }
            if (!expectations.isEmpty()) {
                Assert.fail("Expected test to throw " + expectation());
            }
        });
    }

    private Matcher<? super Throwable> expectation() {
        return expectations.size() == 1 ? expectations.get(0) : CoreMatchers.<Throwable>allOf(expectations);
    }
}
