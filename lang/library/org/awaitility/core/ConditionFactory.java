package org.awaitility.core;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hamcrest.Matcher;

/** The settings of a wait. Each setter gives a changed copy. */
public class ConditionFactory {
    private final Polling polling;

    public ConditionFactory() {
        this(new Polling());
    }

    private ConditionFactory(Polling polling) {
        this.polling = polling;
    }

    private ConditionFactory changed(Consumer<Polling> change) {
        Polling copy = polling.copy();
        change.accept(copy);
        return new ConditionFactory(copy);
    }

    private static long nanos(Duration time) {
        return TimeUnit.NANOSECONDS.convert(time);
    }

    public ConditionFactory atMost(Duration limit) { return changed(it -> it.most = nanos(limit)); }
    public ConditionFactory atMost(long amount, TimeUnit unit) { return changed(it -> it.most = unit.toNanos(amount)); }
    public ConditionFactory timeout(Duration limit) { return atMost(limit); }
    public ConditionFactory timeout(long amount, TimeUnit unit) { return atMost(amount, unit); }
    public ConditionFactory forever() { return changed(it -> it.most = Long.MAX_VALUE); }

    public ConditionFactory atLeast(Duration time) { return changed(it -> it.least = nanos(time)); }

    public ConditionFactory atLeast(long amount, TimeUnit unit) {
        return changed(it -> it.least = unit.toNanos(amount));
    }

    public ConditionFactory between(Duration least, Duration most) { return atLeast(least).atMost(most); }

    public ConditionFactory between(long least, TimeUnit leastUnit, long most, TimeUnit mostUnit) {
        return atLeast(least, leastUnit).atMost(most, mostUnit);
    }

    public ConditionFactory during(Duration time) { return changed(it -> it.hold = nanos(time)); }
    public ConditionFactory during(long amount, TimeUnit unit) { return changed(it -> it.hold = unit.toNanos(amount)); }

    public ConditionFactory pollDelay(Duration delay) { return changed(it -> it.delay = nanos(delay)); }

    public ConditionFactory pollDelay(long amount, TimeUnit unit) {
        return changed(it -> it.delay = unit.toNanos(amount));
    }

    public ConditionFactory pollInterval(Duration time) { return changed(it -> it.interval = nanos(time)); }

    public ConditionFactory pollInterval(long amount, TimeUnit unit) {
        return changed(it -> it.interval = unit.toNanos(amount));
    }

    public ConditionFactory ignoreExceptions() { return ignoreExceptionsMatching(thrown -> true); }

    public ConditionFactory ignoreException(Class<? extends Throwable> type) {
        return ignoreExceptionsMatching(thrown -> thrown.getClass() == type);
    }

    public ConditionFactory ignoreExceptionsInstanceOf(Class<? extends Throwable> type) {
        return ignoreExceptionsMatching(type::isInstance);
    }

    public ConditionFactory ignoreExceptionsMatching(Predicate<? super Throwable> test) {
        return changed(it -> it.isIgnored = test);
    }

    public ConditionFactory alias(String alias) { return changed(it -> it.alias = alias); }
    public ConditionFactory await(String alias) { return alias(alias); }
    public ConditionFactory await() { return this; }
    public ConditionFactory and() { return this; }
    public ConditionFactory with() { return this; }
    public ConditionFactory then() { return this; }
    public ConditionFactory given() { return this; }
    public ConditionFactory pollInSameThread() { return this; }

    /** An uncaught exception fails the test either way. */
    public ConditionFactory catchUncaughtExceptions() { return this; }
    public ConditionFactory dontCatchUncaughtExceptions() { return this; }

    public void until(Callable<Boolean> condition) {
        polling.until(() -> condition.call() ? null : "");
    }

    public <T> T until(Callable<T> source, Predicate<? super T> test) {
        return untilValue(source, test, "");
    }

    public <T> T until(Callable<T> source, Matcher<? super T> matcher) {
        return untilValue(source, matcher::matches, "expected " + matcher + " but ");
    }

    public void untilAsserted(ThrowingRunnable assertion) {
        polling.until(() -> {
            try {
                assertion.run();
                return null;
            } catch (AssertionError failure) {
                return String.valueOf(failure.getMessage());
            }
        });
    }

    public void untilTrue(AtomicBoolean flag) { until(flag::get); }
    public void untilFalse(AtomicBoolean flag) { until(() -> !flag.get()); }

    public Integer untilAtomic(AtomicInteger atomic, Matcher<? super Integer> matcher) {
        return this.<Integer>until(atomic::get, matcher);
    }

    public Long untilAtomic(AtomicLong atomic, Matcher<? super Long> matcher) {
        return this.<Long>until(atomic::get, matcher);
    }

    public void untilAtomic(AtomicBoolean atomic, Matcher<? super Boolean> matcher) {
        this.<Boolean>until(atomic::get, matcher);
    }

    public <T> T untilAtomic(AtomicReference<T> atomic, Matcher<? super T> matcher) {
        return this.<T>until(atomic::get, matcher);
    }

    private <T> T untilValue(Callable<T> source, Predicate<? super T> test, String wanted) {
        Object[] last = {null};
        polling.until(() -> {
            T value = source.call();
            last[0] = value;
            return test.test(value) ? null : wanted + "was <" + value + ">";
        });
        return (T) last[0];
    }
}
