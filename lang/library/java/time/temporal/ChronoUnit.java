package java.time.temporal;

import java.time.Duration;
import racevm.CivilTime;
import racevm.Untracked;

/** The usual units of time. A year is the Gregorian average, and a month a twelfth of that. */
@Untracked
public enum ChronoUnit implements TemporalUnit {
    NANOS("Nanos", 0, 1),
    MICROS("Micros", 0, 1000),
    MILLIS("Millis", 0, 1_000_000),
    SECONDS("Seconds", 1, 0),
    MINUTES("Minutes", 60, 0),
    HOURS("Hours", 3600, 0),
    HALF_DAYS("HalfDays", 43_200, 0),
    DAYS("Days", 86_400, 0),
    WEEKS("Weeks", 604_800, 0),
    MONTHS("Months", 2_629_746, 0),
    YEARS("Years", 31_556_952, 0),
    DECADES("Decades", 315_569_520, 0),
    CENTURIES("Centuries", 3_155_695_200L, 0),
    MILLENNIA("Millennia", 31_556_952_000L, 0);

    private final String title;
    private final long seconds;
    private final int nanos;

    ChronoUnit(String title, long seconds, int nanos) {
        this.title = title;
        this.seconds = seconds;
        this.nanos = nanos;
    }

    @Override
    public Duration getDuration() {
        return Duration.ofSeconds(seconds, nanos);
    }

    @Override
    public boolean isDateBased() {
        return seconds >= CivilTime.SECONDS_PER_DAY;
    }

    @Override
    public boolean isTimeBased() {
        return !isDateBased();
    }

    @Override
    public long between(Temporal start, Temporal end) {
        return start.until(end, this);
    }

    @Override
    public String toString() {
        return title;
    }
}
