package java.time;

import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalUnit;
import racevm.CivilTime;
import racevm.DateParser;
import racevm.IsoText;
import racevm.Untracked;

/** A date without a time of day or a zone. */
@Untracked
public final class LocalDate implements Temporal, Comparable<LocalDate>, Serializable {
    private final CivilTime date;

    private LocalDate(long epochDay) {
        date = CivilTime.ofDate(epochDay);
    }

    public static LocalDate now(Clock clock) {
        return LocalDateTime.now(clock).toLocalDate();
    }

    public static LocalDate now() {
        return now(ZoneId.systemDefault());
    }

    public static LocalDate now(ZoneId zone) {
        return LocalDateTime.now(zone).toLocalDate();
    }

    public static LocalDate of(int year, Month month, int day) {
        return of(year, month.getValue(), day);
    }

    public static LocalDate of(int year, int month, int day) {
        Ranges.checkDate(year, month, day);
        return new LocalDate(CivilTime.epochDay(year, month, day));
    }

    static LocalDate of(DateParser fields) {
        Ranges.requireParsed(fields.hasDate, "LocalDate");
        return of(fields.year, fields.month, fields.day);
    }

    public static LocalDate ofEpochDay(long epochDay) {
        return new LocalDate(epochDay);
    }

    public static LocalDate parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_LOCAL_DATE);
    }

    public static LocalDate parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, fields -> of(fields));
    }

    public int getYear() {
        return date.year;
    }

    public int getMonthValue() {
        return date.month;
    }

    public Month getMonth() {
        return Month.of(date.month);
    }

    public int getDayOfMonth() {
        return date.day;
    }

    public int getDayOfYear() {
        return date.dayOfYear();
    }

    public DayOfWeek getDayOfWeek() {
        return DayOfWeek.of(date.dayOfWeek());
    }

    public boolean isLeapYear() {
        return CivilTime.isLeap(date.year);
    }

    public int lengthOfMonth() {
        return CivilTime.monthLength(date.year, date.month);
    }

    public int lengthOfYear() {
        return isLeapYear() ? 366 : 365;
    }

    public long toEpochDay() {
        return date.epochDay;
    }

    public LocalDate withYear(int year) {
        return plusYears(year - date.year);
    }

    public LocalDate withDayOfMonth(int day) {
        return of(date.year, date.month, day);
    }

    public LocalDate withMonth(int month) {
        Ranges.check("MonthOfYear", month, 1, 12);
        return plusMonths(month - date.month);
    }

    @Override
    public LocalDate plus(long amount, TemporalUnit unit) {
        long months = monthsIn(unit);
        return new LocalDate(months > 0
                ? date.epochDayAfterMonths(amount * months) : date.epochDay + amount * unit.getDuration().toDays());
    }

    @Override
    public LocalDate minus(long amount, TemporalUnit unit) {
        return plus(-amount, unit);
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        CivilTime last = end.civilTime();
        if (monthsIn(unit) == 0) {
            return (last.epochDay - date.epochDay) / unit.getDuration().toDays();
        }
        long months = 12L * (last.year - date.year) + last.month - date.month;
        boolean lastIsPartial = months > 0 ? last.day < date.day : last.day > date.day;
        return (lastIsPartial ? months - Long.signum(months) : months) / monthsIn(unit);
    }

    /** Zero for days and weeks. */
    private static long monthsIn(TemporalUnit unit) {
        return Ranges.supported(unit, unit.isDateBased()).getDuration().dividedBy(ChronoUnit.MONTHS.getDuration());
    }

    public LocalDate plusYears(long amount) {
        return plus(amount, ChronoUnit.YEARS);
    }

    public LocalDate minusYears(long amount) {
        return plus(-amount, ChronoUnit.YEARS);
    }

    public LocalDate plusMonths(long amount) {
        return plus(amount, ChronoUnit.MONTHS);
    }

    public LocalDate minusMonths(long amount) {
        return plus(-amount, ChronoUnit.MONTHS);
    }

    public LocalDate plusWeeks(long amount) {
        return plus(amount, ChronoUnit.WEEKS);
    }

    public LocalDate minusWeeks(long amount) {
        return plus(-amount, ChronoUnit.WEEKS);
    }

    public LocalDate plusDays(long amount) {
        return plus(amount, ChronoUnit.DAYS);
    }

    public LocalDate minusDays(long amount) {
        return plus(-amount, ChronoUnit.DAYS);
    }

    public LocalDateTime atStartOfDay() {
        return atTime(LocalTime.MIDNIGHT);
    }

    public LocalDateTime atTime(LocalTime time) {
        return LocalDateTime.of(this, time);
    }

    public LocalDateTime atTime(int hour, int minute) {
        return atTime(LocalTime.of(hour, minute));
    }

    public LocalDateTime atTime(int hour, int minute, int second) {
        return atTime(LocalTime.of(hour, minute, second));
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    @Override
    public CivilTime civilTime() {
        return date;
    }

    public boolean isEqual(LocalDate other) {
        return compareTo(other) == 0;
    }

    public boolean isBefore(LocalDate other) {
        return compareTo(other) < 0;
    }

    public boolean isAfter(LocalDate other) {
        return compareTo(other) > 0;
    }

    @Override
    public int compareTo(LocalDate other) {
        CivilTime that = other.date;
        return date.year != that.year
                ? date.year - that.year : date.month != that.month ? date.month - that.month : date.day - that.day;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LocalDate && compareTo((LocalDate) other) == 0;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(date.epochDay);
    }

    @Override
    public String toString() {
        return IsoText.date(date);
    }
}
