package java.time;

import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalUnit;
import racevm.CivilTime;
import racevm.Untracked;

/** A date and a time of day in a zone. */
@Untracked
public final class ZonedDateTime implements Temporal, Comparable<ZonedDateTime>, Serializable {
    private final LocalDateTime local;
    private final ZoneId zone;

    private ZonedDateTime(LocalDateTime local, ZoneId zone) {
        this.local = local;
        this.zone = zone;
    }

    public static ZonedDateTime now(Clock clock) {
        return ofInstant(clock.instant(), clock.getZone());
    }

    public static ZonedDateTime now() {
        return now(ZoneId.systemDefault());
    }

    public static ZonedDateTime now(ZoneId zone) {
        return ofInstant(Instant.now(), zone);
    }

    public static ZonedDateTime of(LocalDateTime local, ZoneId zone) {
        return new ZonedDateTime(local, zone);
    }

    public static ZonedDateTime ofInstant(Instant instant, ZoneId zone) {
        return of(LocalDateTime.ofInstant(instant, zone), zone);
    }

    public ZoneId getZone() {
        return zone;
    }

    public ZoneOffset getOffset() {
        return ZoneOffset.ofTotalSeconds(zone.offsetSeconds);
    }

    public LocalDateTime toLocalDateTime() {
        return local;
    }

    public LocalDate toLocalDate() {
        return local.toLocalDate();
    }

    public LocalTime toLocalTime() {
        return local.toLocalTime();
    }

    public Instant toInstant() {
        return local.toInstant(getOffset());
    }

    public long toEpochSecond() {
        return local.toEpochSecond(getOffset());
    }

    public ZonedDateTime withZoneSameInstant(ZoneId other) {
        return ofInstant(toInstant(), other);
    }

    public int getYear() {
        return local.getYear();
    }

    public int getMonthValue() {
        return local.getMonthValue();
    }

    public int getDayOfMonth() {
        return local.getDayOfMonth();
    }

    public int getHour() {
        return local.getHour();
    }

    public int getMinute() {
        return local.getMinute();
    }

    public int getSecond() {
        return local.getSecond();
    }

    public int getNano() {
        return local.getNano();
    }

    @Override
    public ZonedDateTime plus(long amount, TemporalUnit unit) {
        return of(local.plus(amount, unit), zone);
    }

    @Override
    public ZonedDateTime minus(long amount, TemporalUnit unit) {
        return plus(-amount, unit);
    }

    public ZonedDateTime plus(Duration duration) {
        return plus(duration.getSeconds(), ChronoUnit.SECONDS).plus(duration.getNano(), ChronoUnit.NANOS);
    }

    public ZonedDateTime minus(Duration duration) {
        return plus(duration.negated());
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        return local.until(((ZonedDateTime) end).withZoneSameInstant(zone).local, unit);
    }

    public ZonedDateTime plusDays(long amount) {
        return plus(amount, ChronoUnit.DAYS);
    }

    public ZonedDateTime minusDays(long amount) {
        return plus(-amount, ChronoUnit.DAYS);
    }

    public ZonedDateTime plusHours(long amount) {
        return plus(amount, ChronoUnit.HOURS);
    }

    public ZonedDateTime minusHours(long amount) {
        return plus(-amount, ChronoUnit.HOURS);
    }

    public ZonedDateTime plusMinutes(long amount) {
        return plus(amount, ChronoUnit.MINUTES);
    }

    public ZonedDateTime minusMinutes(long amount) {
        return plus(-amount, ChronoUnit.MINUTES);
    }

    public ZonedDateTime plusSeconds(long amount) {
        return plus(amount, ChronoUnit.SECONDS);
    }

    public ZonedDateTime minusSeconds(long amount) {
        return plus(-amount, ChronoUnit.SECONDS);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    @Override
    public CivilTime civilTime() {
        return zone.at(toInstant());
    }

    public boolean isBefore(ZonedDateTime other) {
        return toInstant().isBefore(other.toInstant());
    }

    public boolean isAfter(ZonedDateTime other) {
        return other.isBefore(this);
    }

    @Override
    public int compareTo(ZonedDateTime other) {
        int order = toInstant().compareTo(other.toInstant());
        order = order != 0 ? order : local.compareTo(other.local);
        return order != 0 ? order : zone.getId().compareTo(other.zone.getId());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ZonedDateTime && compareTo((ZonedDateTime) other) == 0;
    }

    @Override
    public int hashCode() {
        return local.hashCode() ^ zone.hashCode();
    }

    @Override
    public String toString() {
        return local.toString() + getOffset() + (zone instanceof ZoneOffset ? "" : "[" + zone + "]");
    }
}
