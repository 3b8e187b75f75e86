package org.junit.rules;

import java.util.concurrent.TimeUnit;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;
import racevm.TestTimeouts;

/** A rule that gives each test a time limit. */
public class Timeout implements TestRule {
    private final long amount;
    private final TimeUnit unit;

    public Timeout(int millis) {
        this(millis, TimeUnit.MILLISECONDS);
    }

    public Timeout(long amount, TimeUnit unit) {
        this.amount = amount;
        this.unit = unit;
    }

    public static Timeout millis(long millis) {
        return new Timeout(millis, TimeUnit.MILLISECONDS);
    }

    public static Timeout seconds(long seconds) {
        return new Timeout(seconds, TimeUnit.SECONDS);
    }

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Statement apply(Statement base, Description description) {
        return new Around(() -> TestTimeouts.vintage(amount, unit, call -> base.evaluate()).run(null));
    }

    public static class Builder {
        private Timeout timeout = seconds(0);

        protected Builder() {}

        public Builder withTimeout(long amount, TimeUnit unit) {
            timeout = new Timeout(amount, unit);
            return this;
        }

        /** It would only add to the message of a failure. */
        public Builder withLookingForStuckThread(boolean looks) {
            return this;
        }

        public Timeout build() {
            return timeout;
        }
    }
}
