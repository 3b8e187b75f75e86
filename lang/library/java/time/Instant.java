package java.time;

import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalUnit;
import racevm.CivilTime;
import racevm.IsoText;
import racevm.Untracked;
import racevm.Vm;

/** A moment, counted from the start of 1970 in UTC. */
@Untracked
public final class Instant implements Temporal, Comparable<Instant>, Serializable {
    public static final Instant EPOCH = new Instant(Duration.ZERO);

    private final Duration sinceEpoch;

    private Instant(Duration sinceEpoch) {
        this.sinceEpoch = sinceEpoch;
    }

    public static Instant now(Clock clock) {
        return clock.instant();
    }

    public static Instant now() {
        // The clocks tick together, so the finer one has the microseconds, unless a
        // millisecond ends between the readings.
        long before = Vm.nanoTime();
        long millis = Vm.currentTimeMillis();
        long micros = Vm.nanoTime() / 1000;
        return micros / 1000 == before / CivilTime.NANOS_PER_MILLI
                ? new Instant(Duration.ofNanos((millis * 1000 + micros % 1000) * 1000)) : now();
    }

    public static Instant ofEpochMilli(long millis) {
        return new Instant(Duration.ofMillis(millis));
    }

    public static Instant ofEpochSecond(long seconds) {
        return ofEpochSecond(seconds, 0);
    }

    public static Instant ofEpochSecond(long seconds, long nanos) {
        return new Instant(Duration.ofSeconds(seconds, nanos));
    }

    public static Instant parse(CharSequence text) {
        return DateTimeFormatter.ISO_INSTANT.parse(
                text, fields -> LocalDateTime.of(fields).toInstant(ZoneOffset.ofTotalSeconds(fields.offsetSeconds)));
    }

    public long getEpochSecond() {
        return sinceEpoch.getSeconds();
    }

    public int getNano() {
        return sinceEpoch.getNano();
    }

    public long toEpochMilli() {
        return Math.addExact(Math.multiplyExact(getEpochSecond(), 1000), sinceEpoch.toMillisPart());
    }

    public ZonedDateTime atZone(ZoneId zone) {
        return ZonedDateTime.ofInstant(this, zone);
    }

    @Override
    public Instant plus(long amount, TemporalUnit unit) {
        return new Instant(sinceEpoch.plus(amount, upToDays(unit)));
    }

    @Override
    public Instant minus(long amount, TemporalUnit unit) {
        return plus(-amount, unit);
    }

    public Instant plus(Duration duration) {
        return plus(duration.getSeconds(), ChronoUnit.SECONDS).plus(duration.getNano(), ChronoUnit.NANOS);
    }

    public Instant minus(Duration duration) {
        return plus(duration.negated());
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        return ((Instant) end).sinceEpoch.minus(sinceEpoch).dividedBy(upToDays(unit).getDuration());
    }

    public Duration until(Instant end) {
        return Duration.between(this, end);
    }

    public Instant plusSeconds(long amount) {
        return plus(amount, ChronoUnit.SECONDS);
    }

    public Instant minusSeconds(long amount) {
        return plus(-amount, ChronoUnit.SECONDS);
    }

    public Instant plusMillis(long amount) {
        return plus(amount, ChronoUnit.MILLIS);
    }

    public Instant minusMillis(long amount) {
        return plus(-amount, ChronoUnit.MILLIS);
    }

    public Instant plusNanos(long amount) {
        return plus(amount, ChronoUnit.NANOS);
    }

    public Instant minusNanos(long amount) {
        return plus(-amount, ChronoUnit.NANOS);
    }

    public Instant truncatedTo(TemporalUnit unit) {
        return LocalDateTime.ofInstant(this, ZoneOffset.UTC).truncatedTo(unit).toInstant(ZoneOffset.UTC);
    }

    private static TemporalUnit upToDays(TemporalUnit unit) {
        return Ranges.supported(unit, unit.isTimeBased() || unit == ChronoUnit.DAYS);
    }

    @Override
    public CivilTime civilTime() {
        return CivilTime.ofInstant(getEpochSecond(), getNano());
    }

    public boolean isBefore(Instant other) {
        return compareTo(other) < 0;
    }

    public boolean isAfter(Instant other) {
        return compareTo(other) > 0;
    }

    @Override
    public int compareTo(Instant other) {
        return sinceEpoch.compareTo(other.sinceEpoch);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Instant && compareTo((Instant) other) == 0;
    }

    @Override
    public int hashCode() {
        return sinceEpoch.hashCode();
    }

    @Override
    public String toString() {
        return IsoText.instant(civilTime());
    }
}
