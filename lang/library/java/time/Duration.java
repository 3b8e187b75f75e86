package java.time;

import java.io.Serializable;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import racevm.CivilTime;
import racevm.IsoText;
import racevm.Untracked;

/** A length of time. */
@Untracked
public final class Duration implements Comparable<Duration>, Serializable {
    public static final Duration ZERO = new Duration(0, 0);

    private static final long BILLION = CivilTime.NANOS_PER_SECOND;

    private final long seconds;
    /** Never negative, so that a negative duration has a second more. */
    private final int nanos;

    private Duration(long seconds, int nanos) {
        this.seconds = seconds;
        this.nanos = nanos;
    }

    public static Duration ofDays(long days) {
        return ofSeconds(Math.multiplyExact(days, CivilTime.SECONDS_PER_DAY));
    }

    public static Duration ofHours(long hours) {
        return ofSeconds(Math.multiplyExact(hours, 3600));
    }

    public static Duration ofMinutes(long minutes) {
        return ofSeconds(Math.multiplyExact(minutes, 60));
    }

    public static Duration ofSeconds(long seconds) {
        return new Duration(seconds, 0);
    }

    public static Duration ofSeconds(long seconds, long nanos) {
        return new Duration(Math.addExact(seconds, Math.floorDiv(nanos, BILLION)), (int) Math.floorMod(nanos, BILLION));
    }

    public static Duration ofMillis(long millis) {
        return ofSeconds(millis / 1000, millis % 1000 * CivilTime.NANOS_PER_MILLI);
    }

    public static Duration ofNanos(long nanos) {
        return ofSeconds(0, nanos);
    }

    public static Duration of(long amount, TemporalUnit unit) {
        if (unit.isDateBased() && unit != ChronoUnit.DAYS) {
            throw new UnsupportedTemporalTypeException("Unit must not have an estimated duration");
        }
        return unit.getDuration().multipliedBy(amount);
    }

    public static Duration between(Temporal start, Temporal end) {
        long seconds = start.until(end, ChronoUnit.SECONDS);
        return ofSeconds(seconds, start.plus(seconds, ChronoUnit.SECONDS).until(end, ChronoUnit.NANOS));
    }

    public long getSeconds() {
        return seconds;
    }

    public int getNano() {
        return nanos;
    }

    public boolean isZero() {
        return seconds == 0 && nanos == 0;
    }

    public boolean isPositive() {
        return !isNegative() && !isZero();
    }

    public boolean isNegative() {
        return seconds < 0;
    }

    public long toDays() {
        return seconds / CivilTime.SECONDS_PER_DAY;
    }

    public long toHours() {
        return seconds / 3600;
    }

    public long toMinutes() {
        return seconds / 60;
    }

    public long toSeconds() {
        return seconds;
    }

    public long toMillis() {
        return isNegative() ? -negated().toMillis() : Math.addExact(Math.multiplyExact(seconds, 1000), toMillisPart());
    }

    public long toNanos() {
        return Math.addExact(Math.multiplyExact(seconds, BILLION), nanos);
    }

    public long toDaysPart() {
        return toDays();
    }

    public int toHoursPart() {
        return (int) (toHours() % 24);
    }

    public int toMinutesPart() {
        return (int) (toMinutes() % 60);
    }

    public int toSecondsPart() {
        return (int) (seconds % 60);
    }

    public int toMillisPart() {
        return nanos / (int) CivilTime.NANOS_PER_MILLI;
    }

    public int toNanosPart() {
        return nanos;
    }

    public Duration plus(Duration other) {
        return ofSeconds(Math.addExact(seconds, other.seconds), nanos + other.nanos);
    }

    public Duration minus(Duration other) {
        return plus(other.negated());
    }

    public Duration plus(long amount, TemporalUnit unit) {
        return plus(of(amount, unit));
    }

    public Duration minus(long amount, TemporalUnit unit) {
        return minus(of(amount, unit));
    }

    public Duration plusDays(long amount) {
        return plus(ofDays(amount));
    }

    public Duration minusDays(long amount) {
        return minus(ofDays(amount));
    }

    public Duration plusHours(long amount) {
        return plus(ofHours(amount));
    }

    public Duration minusHours(long amount) {
        return minus(ofHours(amount));
    }

    public Duration plusMinutes(long amount) {
        return plus(ofMinutes(amount));
    }

    public Duration minusMinutes(long amount) {
        return minus(ofMinutes(amount));
    }

    public Duration plusSeconds(long amount) {
        return plus(ofSeconds(amount));
    }

    public Duration minusSeconds(long amount) {
        return minus(ofSeconds(amount));
    }

    public Duration plusMillis(long amount) {
        return plus(ofMillis(amount));
    }

    public Duration minusMillis(long amount) {
        return minus(ofMillis(amount));
    }

    public Duration plusNanos(long amount) {
        return plus(ofNanos(amount));
    }

    public Duration minusNanos(long amount) {
        return minus(ofNanos(amount));
    }

    public Duration negated() {
        return ofSeconds(Math.negateExact(seconds), -nanos);
    }

    public Duration abs() {
        return isNegative() ? negated() : this;
    }

    public Duration multipliedBy(long factor) {
        // The factor is split, so that its product with the nanoseconds fits a long.
        long whole = Math.addExact(Math.multiplyExact(seconds, factor), factor / BILLION * nanos);
        return ofSeconds(whole, factor % BILLION * nanos);
    }

    public Duration dividedBy(long divisor) {
        if (divisor == 0) {
            throw new ArithmeticException("Cannot divide by zero");
        }
        if (isNegative()) {
            return negated().dividedBy(-divisor);
        }
        return ofSeconds(seconds / divisor, ofSeconds(seconds % divisor, nanos).toNanos() / divisor);
    }

    public long dividedBy(Duration divisor) {
        if (isNegative()) {
            return -negated().dividedBy(divisor);
        }
        if (divisor.nanos == 0) {
            return seconds / divisor.seconds;
        }
        return divisor.nanos % CivilTime.NANOS_PER_MILLI == 0
                ? toMillis() / divisor.toMillis() : toNanos() / divisor.toNanos();
    }

    public Duration truncatedTo(TemporalUnit unit) {
        return of(dividedBy(unit.getDuration()), unit);
    }

    @Override
    public int compareTo(Duration other) {
        return seconds == other.seconds ? nanos - other.nanos : Long.compare(seconds, other.seconds);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Duration && compareTo((Duration) other) == 0;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(seconds) + 51 * nanos;
    }

    @Override
    public String toString() {
        Duration size = abs();
        String sign = isNegative() ? "-" : "";
        String text = "PT";
        if (size.toHours() > 0) {
            text += sign + size.toHours() + "H";
        }
        if (size.toMinutesPart() > 0) {
            text += sign + size.toMinutesPart() + "M";
        }
        if (size.toSecondsPart() > 0 || size.nanos > 0 || isZero()) {
            text += sign + size.toSecondsPart() + IsoText.fraction(size.nanos, 1) + "S";
        }
        return text;
    }
}
