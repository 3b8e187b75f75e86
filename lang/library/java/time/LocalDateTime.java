package java.time;

import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalUnit;
import java.util.Objects;
import racevm.CivilTime;
import racevm.DateParser;
import racevm.Untracked;

/** A date and a time of day without a zone. */
@Untracked
public final class LocalDateTime implements Temporal, Comparable<LocalDateTime>, Serializable {
    private final LocalDate date;
    private final LocalTime time;

    private LocalDateTime(LocalDate date, LocalTime time) {
        this.date = Objects.requireNonNull(date, "date");
        this.time = Objects.requireNonNull(time, "time");
    }

    public static LocalDateTime now(Clock clock) {
        return ofInstant(clock.instant(), clock.getZone());
    }

    public static LocalDateTime now() {
        return now(ZoneId.systemDefault());
    }

    public static LocalDateTime now(ZoneId zone) {
        return ofInstant(Instant.now(), zone);
    }

    public static LocalDateTime of(LocalDate date, LocalTime time) {
        return new LocalDateTime(date, time);
    }

    public static LocalDateTime of(int year, int month, int day, int hour, int minute) {
        return of(LocalDate.of(year, month, day), LocalTime.of(hour, minute));
    }

    public static LocalDateTime of(int year, int month, int day, int hour, int minute, int second) {
        return of(LocalDate.of(year, month, day), LocalTime.of(hour, minute, second));
    }

    public static LocalDateTime of(int year, int month, int day, int hour, int minute, int second, int nano) {
        return of(LocalDate.of(year, month, day), LocalTime.of(hour, minute, second, nano));
    }

    public static LocalDateTime of(int year, Month month, int day, int hour, int minute) {
        return of(LocalDate.of(year, month, day), LocalTime.of(hour, minute));
    }

    public static LocalDateTime of(int year, Month month, int day, int hour, int minute, int second) {
        return of(LocalDate.of(year, month, day), LocalTime.of(hour, minute, second));
    }

    public static LocalDateTime of(int year, Month month, int day, int hour, int minute, int second, int nano) {
        return of(LocalDate.of(year, month, day), LocalTime.of(hour, minute, second, nano));
    }

    static LocalDateTime of(DateParser fields) {
        return of(LocalDate.of(fields), LocalTime.of(fields));
    }

    public static LocalDateTime ofInstant(Instant instant, ZoneId zone) {
        CivilTime local = zone.at(instant);
        return of(LocalDate.ofEpochDay(local.epochDay), LocalTime.ofNanoOfDay(local.nanoOfDay));
    }

    public static LocalDateTime ofEpochSecond(long second, int nano, ZoneOffset offset) {
        return ofInstant(Instant.ofEpochSecond(second, nano), offset);
    }

    public static LocalDateTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }

    public static LocalDateTime parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, fields -> of(fields));
    }

    public LocalDate toLocalDate() {
        return date;
    }

    public LocalTime toLocalTime() {
        return time;
    }

    public long toEpochSecond(ZoneOffset offset) {
        return date.toEpochDay() * CivilTime.SECONDS_PER_DAY + time.toSecondOfDay() - offset.getTotalSeconds();
    }

    public Instant toInstant(ZoneOffset offset) {
        return Instant.ofEpochSecond(toEpochSecond(offset), getNano());
    }

    public ZonedDateTime atZone(ZoneId zone) {
        return ZonedDateTime.of(this, zone);
    }

    public int getYear() {
        return date.getYear();
    }

    public int getMonthValue() {
        return date.getMonthValue();
    }

    public Month getMonth() {
        return date.getMonth();
    }

    public int getDayOfMonth() {
        return date.getDayOfMonth();
    }

    public int getDayOfYear() {
        return date.getDayOfYear();
    }

    public DayOfWeek getDayOfWeek() {
        return date.getDayOfWeek();
    }

    public int getHour() {
        return time.getHour();
    }

    public int getMinute() {
        return time.getMinute();
    }

    public int getSecond() {
        return time.getSecond();
    }

    public int getNano() {
        return time.getNano();
    }

    public LocalDateTime withYear(int value) {
        return of(date.withYear(value), time);
    }

    public LocalDateTime withMonth(int value) {
        return of(date.withMonth(value), time);
    }

    public LocalDateTime withDayOfMonth(int value) {
        return of(date.withDayOfMonth(value), time);
    }

    public LocalDateTime withHour(int value) {
        return of(date, time.withHour(value));
    }

    public LocalDateTime withMinute(int value) {
        return of(date, time.withMinute(value));
    }

    public LocalDateTime withSecond(int value) {
        return of(date, time.withSecond(value));
    }

    public LocalDateTime withNano(int value) {
        return of(date, time.withNano(value));
    }

    public LocalDateTime truncatedTo(TemporalUnit unit) {
        return of(date, time.truncatedTo(unit));
    }

    @Override
    public LocalDateTime plus(long amount, TemporalUnit unit) {
        if (unit.isDateBased()) {
            return of(date.plus(amount, unit), time);
        }
        return ofInstant(toInstant(ZoneOffset.UTC).plus(amount, unit), ZoneOffset.UTC);
    }

    @Override
    public LocalDateTime minus(long amount, TemporalUnit unit) {
        return plus(-amount, unit);
    }

    public LocalDateTime plus(Duration duration) {
        return plus(duration.getSeconds(), ChronoUnit.SECONDS).plus(duration.getNano(), ChronoUnit.NANOS);
    }

    public LocalDateTime minus(Duration duration) {
        return plus(duration.negated());
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        LocalDateTime last = (LocalDateTime) end;
        if (unit.isTimeBased()) {
            return toInstant(ZoneOffset.UTC).until(last.toInstant(ZoneOffset.UTC), unit);
        }
        // A last day that is not complete does not count.
        int direction = Integer.signum(last.date.compareTo(date));
        return date.until(last.time.compareTo(time) == -direction ? last.date.minusDays(direction) : last.date, unit);
    }

    public LocalDateTime plusYears(long amount) {
        return plus(amount, ChronoUnit.YEARS);
    }

    public LocalDateTime minusYears(long amount) {
        return plus(-amount, ChronoUnit.YEARS);
    }

    public LocalDateTime plusMonths(long amount) {
        return plus(amount, ChronoUnit.MONTHS);
    }

    public LocalDateTime minusMonths(long amount) {
        return plus(-amount, ChronoUnit.MONTHS);
    }

    public LocalDateTime plusWeeks(long amount) {
        return plus(amount, ChronoUnit.WEEKS);
    }

    public LocalDateTime minusWeeks(long amount) {
        return plus(-amount, ChronoUnit.WEEKS);
    }

    public LocalDateTime plusDays(long amount) {
        return plus(amount, ChronoUnit.DAYS);
    }

    public LocalDateTime minusDays(long amount) {
        return plus(-amount, ChronoUnit.DAYS);
    }

    public LocalDateTime plusHours(long amount) {
        return plus(amount, ChronoUnit.HOURS);
    }

    public LocalDateTime minusHours(long amount) {
        return plus(-amount, ChronoUnit.HOURS);
    }

    public LocalDateTime plusMinutes(long amount) {
        return plus(amount, ChronoUnit.MINUTES);
    }

    public LocalDateTime minusMinutes(long amount) {
        return plus(-amount, ChronoUnit.MINUTES);
    }

    public LocalDateTime plusSeconds(long amount) {
        return plus(amount, ChronoUnit.SECONDS);
    }

    public LocalDateTime minusSeconds(long amount) {
        return plus(-amount, ChronoUnit.SECONDS);
    }

    public LocalDateTime plusNanos(long amount) {
        return plus(amount, ChronoUnit.NANOS);
    }

    public LocalDateTime minusNanos(long amount) {
        return plus(-amount, ChronoUnit.NANOS);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    @Override
    public CivilTime civilTime() {
        return CivilTime.of(date.toEpochDay(), time.toNanoOfDay());
    }

    public boolean isEqual(LocalDateTime other) {
        return compareTo(other) == 0;
    }

    public boolean isBefore(LocalDateTime other) {
        return compareTo(other) < 0;
    }

    public boolean isAfter(LocalDateTime other) {
        return compareTo(other) > 0;
    }

    @Override
    public int compareTo(LocalDateTime other) {
        return date.equals(other.date) ? time.compareTo(other.time) : date.compareTo(other.date);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LocalDateTime && compareTo((LocalDateTime) other) == 0;
    }

    @Override
    public int hashCode() {
        return date.hashCode() ^ time.hashCode();
    }

    @Override
    public String toString() {
        return date + "T" + time;
    }
}
