package java.time;

import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import racevm.CivilTime;
import racevm.DateParser;
import racevm.IsoText;
import racevm.Untracked;

/** A time of day without a date or a zone. */
@Untracked
public final class LocalTime implements Temporal, Comparable<LocalTime>, Serializable {
    public static final LocalTime MIDNIGHT = new LocalTime(0);
    public static final LocalTime NOON = new LocalTime(CivilTime.NANOS_PER_DAY / 2);
    public static final LocalTime MIN = MIDNIGHT;
    public static final LocalTime MAX = new LocalTime(CivilTime.NANOS_PER_DAY - 1);

    private final long nanoOfDay;

    private LocalTime(long nanoOfDay) {
        this.nanoOfDay = nanoOfDay;
    }

    public static LocalTime now(Clock clock) {
        return LocalDateTime.now(clock).toLocalTime();
    }

    public static LocalTime now() {
        return now(ZoneId.systemDefault());
    }

    public static LocalTime now(ZoneId zone) {
        return LocalDateTime.now(zone).toLocalTime();
    }

    public static LocalTime of(int hour, int minute) {
        return of(hour, minute, 0, 0);
    }

    public static LocalTime of(int hour, int minute, int second) {
        return of(hour, minute, second, 0);
    }

    public static LocalTime of(int hour, int minute, int second, int nano) {
        Ranges.check("HourOfDay", hour, 0, 23);
        Ranges.check("MinuteOfHour", minute, 0, 59);
        Ranges.check("SecondOfMinute", second, 0, 59);
        Ranges.check("NanoOfSecond", nano, 0, CivilTime.NANOS_PER_SECOND - 1);
        return new LocalTime(CivilTime.millisOfDay(hour, minute, second, 0) * CivilTime.NANOS_PER_MILLI + nano);
    }

    static LocalTime of(DateParser fields) {
        Ranges.requireParsed(fields.hasTime, "LocalTime");
        return of(fields.hour, fields.minute, fields.second, (int) fields.nano);
    }

    public static LocalTime ofSecondOfDay(long second) {
        Ranges.check("SecondOfDay", second, 0, CivilTime.SECONDS_PER_DAY - 1);
        return new LocalTime(second * CivilTime.NANOS_PER_SECOND);
    }

    public static LocalTime ofNanoOfDay(long nano) {
        Ranges.check("NanoOfDay", nano, 0, CivilTime.NANOS_PER_DAY - 1);
        return new LocalTime(nano);
    }

    public static LocalTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_LOCAL_TIME);
    }

    public static LocalTime parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, fields -> of(fields));
    }

    public int getHour() {
        return toSecondOfDay() / 3600;
    }

    public int getMinute() {
        return toSecondOfDay() / 60 % 60;
    }

    public int getSecond() {
        return toSecondOfDay() % 60;
    }

    public int getNano() {
        return (int) (nanoOfDay % CivilTime.NANOS_PER_SECOND);
    }

    public int toSecondOfDay() {
        return (int) (nanoOfDay / CivilTime.NANOS_PER_SECOND);
    }

    public long toNanoOfDay() {
        return nanoOfDay;
    }

    public LocalTime withHour(int hour) {
        return of(hour, getMinute(), getSecond(), getNano());
    }

    public LocalTime withMinute(int minute) {
        return of(getHour(), minute, getSecond(), getNano());
    }

    public LocalTime withSecond(int second) {
        return of(getHour(), getMinute(), second, getNano());
    }

    public LocalTime withNano(int nano) {
        return of(getHour(), getMinute(), getSecond(), nano);
    }

    public LocalTime truncatedTo(TemporalUnit unit) {
        if (unit.isDateBased() && unit != ChronoUnit.DAYS) {
            throw new UnsupportedTemporalTypeException("Unit is too large to be used for truncation");
        }
        return new LocalTime(nanoOfDay - nanoOfDay % unit.getDuration().toNanos());
    }

    @Override
    public LocalTime plus(long amount, TemporalUnit unit) {
        long step = nanosOf(unit);
        return new LocalTime(Math.floorMod(nanoOfDay + amount % (CivilTime.NANOS_PER_DAY / step) * step,
                CivilTime.NANOS_PER_DAY));
    }

    @Override
    public LocalTime minus(long amount, TemporalUnit unit) {
        return plus(-amount, unit);
    }

    public LocalTime plus(Duration duration) {
        return plus(duration.getSeconds(), ChronoUnit.SECONDS).plus(duration.getNano(), ChronoUnit.NANOS);
    }

    public LocalTime minus(Duration duration) {
        return plus(duration.negated());
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        return (end.civilTime().nanoOfDay - nanoOfDay) / nanosOf(unit);
    }

    private static long nanosOf(TemporalUnit unit) {
        return Ranges.supported(unit, unit.isTimeBased()).getDuration().toNanos();
    }

    public LocalTime plusHours(long amount) {
        return plus(amount, ChronoUnit.HOURS);
    }

    public LocalTime minusHours(long amount) {
        return plus(-amount, ChronoUnit.HOURS);
    }

    public LocalTime plusMinutes(long amount) {
        return plus(amount, ChronoUnit.MINUTES);
    }

    public LocalTime minusMinutes(long amount) {
        return plus(-amount, ChronoUnit.MINUTES);
    }

    public LocalTime plusSeconds(long amount) {
        return plus(amount, ChronoUnit.SECONDS);
    }

    public LocalTime minusSeconds(long amount) {
        return plus(-amount, ChronoUnit.SECONDS);
    }

    public LocalTime plusNanos(long amount) {
        return plus(amount, ChronoUnit.NANOS);
    }

    public LocalTime minusNanos(long amount) {
        return plus(-amount, ChronoUnit.NANOS);
    }

    public LocalDateTime atDate(LocalDate date) {
        return LocalDateTime.of(date, this);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    @Override
    public CivilTime civilTime() {
        return CivilTime.ofTime(nanoOfDay);
    }

    public boolean isBefore(LocalTime other) {
        return compareTo(other) < 0;
    }

    public boolean isAfter(LocalTime other) {
        return compareTo(other) > 0;
    }

    @Override
    public int compareTo(LocalTime other) {
        return Long.compare(nanoOfDay, other.nanoOfDay);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LocalTime && compareTo((LocalTime) other) == 0;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(nanoOfDay);
    }

    @Override
    public String toString() {
        return IsoText.shortTime(civilTime());
    }
}
