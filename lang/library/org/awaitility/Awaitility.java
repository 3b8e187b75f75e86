package org.awaitility;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.awaitility.core.ConditionFactory;

/** Waits for a condition by testing it again and again. Waiting orders nothing. */
public class Awaitility {
    private static ConditionFactory defaults = new ConditionFactory();

    public static ConditionFactory await() { return defaults; }
    public static ConditionFactory await(String alias) { return defaults.alias(alias); }
    public static ConditionFactory with() { return defaults; }
    public static ConditionFactory given() { return defaults; }
    public static ConditionFactory waitAtMost(Duration limit) { return defaults.atMost(limit); }
    public static ConditionFactory waitAtMost(long amount, TimeUnit unit) { return defaults.atMost(amount, unit); }

    public static void setDefaultTimeout(Duration limit) { defaults = defaults.atMost(limit); }
    public static void setDefaultTimeout(long amount, TimeUnit unit) { defaults = defaults.atMost(amount, unit); }
    public static void setDefaultPollDelay(Duration delay) { defaults = defaults.pollDelay(delay); }
    public static void setDefaultPollDelay(long amount, TimeUnit unit) { defaults = defaults.pollDelay(amount, unit); }
    public static void setDefaultPollInterval(Duration interval) { defaults = defaults.pollInterval(interval); }

    public static void setDefaultPollInterval(long amount, TimeUnit unit) {
        defaults = defaults.pollInterval(amount, unit);
    }

    public static void ignoreExceptionsByDefault() { defaults = defaults.ignoreExceptions(); }
    public static void pollInSameThread() {}
    public static void reset() { defaults = new ConditionFactory(); }
}
