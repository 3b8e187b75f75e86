package java.util;

import java.io.Serializable;
import java.time.Instant;
import racevm.CivilTime;
import racevm.Dated;
import racevm.Vm;

/** A mutable, lenient Gregorian date and time. Weeks start on Sunday. */
public abstract class Calendar implements Serializable, Cloneable, Comparable<Calendar>, Dated {
    public static final int ERA = 0, YEAR = 1, MONTH = 2, WEEK_OF_YEAR = 3, WEEK_OF_MONTH = 4;
    public static final int DATE = 5, DAY_OF_MONTH = 5, DAY_OF_YEAR = 6, DAY_OF_WEEK = 7, DAY_OF_WEEK_IN_MONTH = 8;
    public static final int AM_PM = 9, HOUR = 10, HOUR_OF_DAY = 11, MINUTE = 12, SECOND = 13, MILLISECOND = 14;
    public static final int ZONE_OFFSET = 15, DST_OFFSET = 16;
    public static final int SUNDAY = 1, MONDAY = 2, TUESDAY = 3, WEDNESDAY = 4, THURSDAY = 5, FRIDAY = 6, SATURDAY = 7;
    public static final int JANUARY = 0, FEBRUARY = 1, MARCH = 2, APRIL = 3, MAY = 4, JUNE = 5, JULY = 6, AUGUST = 7;
    public static final int SEPTEMBER = 8, OCTOBER = 9, NOVEMBER = 10, DECEMBER = 11;
    public static final int AM = 0, PM = 1;

    private TimeZone zone;

    // These may be out of range, so that setting the month and then the day does not pass through a wrong date.
    private int year;
    private int month;
    private long day;
    private long millisOfDay;

    Calendar(TimeZone zone) {
        this.zone = zone;
        moveTo(System.currentTimeMillis());
    }

    public static Calendar getInstance() {
        return new GregorianCalendar();
    }

    public static Calendar getInstance(TimeZone zone) {
        return new GregorianCalendar(zone);
    }

    public static Calendar getInstance(Locale locale) {
        return new GregorianCalendar();
    }

    public long getTimeInMillis() {
        return zone.epochMillis(CivilTime.epochDay(year, month + 1, day), millisOfDay);
    }

    public void setTimeInMillis(long millis) {
        moveTo(millis);
    }

    private void moveTo(long millis) {
        CivilTime time = zone.at(millis);
        year = time.year;
        month = time.month - 1;
        day = time.day;
        millisOfDay = time.nanoOfDay / CivilTime.NANOS_PER_MILLI;
    }

    public final Date getTime() {
        return new Date(getTimeInMillis());
    }

    public final void setTime(Date date) {
        moveTo(date.getTime());
    }

    public final Instant toInstant() {
        return Instant.ofEpochMilli(getTimeInMillis());
    }

    public TimeZone getTimeZone() {
        return zone;
    }

    public void setTimeZone(TimeZone zone) {
        long millis = getTimeInMillis();
        this.zone = zone;
        moveTo(millis);
    }

    @Override
    public CivilTime civilTime() {
        return zone.at(getTimeInMillis());
    }

    public int get(int field) {
        CivilTime time = civilTime();
        return switch (field) {
            case ERA -> time.year > 0 ? 1 : 0;
            case YEAR -> time.year;
            case MONTH -> time.month - 1;
            case WEEK_OF_YEAR -> time.weekOfYear();
            case WEEK_OF_MONTH -> time.weekOfMonth();
            case DAY_OF_MONTH -> time.day;
            case DAY_OF_YEAR -> time.dayOfYear();
            case DAY_OF_WEEK -> time.dayOfWeek() % 7 + 1;
            case DAY_OF_WEEK_IN_MONTH -> (time.day + 6) / 7;
            case AM_PM -> time.hour() / 12;
            case HOUR -> time.hour() % 12;
            case HOUR_OF_DAY -> time.hour();
            case MINUTE -> time.minute();
            case SECOND -> time.second();
            case MILLISECOND -> time.milli();
            case ZONE_OFFSET -> zone.getRawOffset();
            case DST_OFFSET -> 0;
            default -> throw new ArrayIndexOutOfBoundsException("Index " + field + " out of bounds for length 17");
        };
    }

    public void set(int field, int value) {
        switch (field) {
            case YEAR -> year = value;
            case MONTH -> month = value;
            case DAY_OF_MONTH -> day = value;
            default -> shift(field, (long) value - get(field));
        }
    }

    public final void set(int year, int month, int day) {
        this.year = year;
        this.month = month;
        this.day = day;
    }

    public final void set(int year, int month, int day, int hour, int minute) {
        set(year, month, day, hour, minute, get(SECOND));
    }

    public final void set(int year, int month, int day, int hour, int minute, int second) {
        millisOfDay = CivilTime.millisOfDay(hour, minute, second, get(MILLISECOND));
        set(year, month, day);
    }

    public final void clear() {
        set(1970, JANUARY, 1);
        millisOfDay = 0;
    }

    public void add(int field, int amount) {
        if (field == YEAR || field == MONTH) {
            moveTo(getTimeInMillis());
            long epochDay = civilTime().epochDayAfterMonths(field == YEAR ? 12L * amount : amount);
            moveTo(zone.epochMillis(epochDay, millisOfDay));
        } else {
            shift(field, amount);
            moveTo(getTimeInMillis());
        }
    }

    private void shift(int field, long amount) {
        switch (field) {
            case WEEK_OF_YEAR, WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH -> day += 7 * amount;
            case DAY_OF_MONTH, DAY_OF_YEAR, DAY_OF_WEEK -> day += amount;
            case AM_PM -> millisOfDay += CivilTime.millisOfDay(12 * amount, 0, 0, 0);
            case HOUR, HOUR_OF_DAY -> millisOfDay += CivilTime.millisOfDay(amount, 0, 0, 0);
            case MINUTE -> millisOfDay += CivilTime.millisOfDay(0, amount, 0, 0);
            case SECOND -> millisOfDay += 1000 * amount;
            case MILLISECOND -> millisOfDay += amount;
            default -> Vm.unsupported("changing field " + field + " of a Calendar");
        }
    }

    public int getActualMaximum(int field) {
        CivilTime time = civilTime();
        if (field != DAY_OF_MONTH && field != DAY_OF_YEAR) {
            Vm.unsupported("the maximum of field " + field + " of a Calendar");
        }
        return field == DAY_OF_MONTH
                ? CivilTime.monthLength(time.year, time.month) : CivilTime.isLeap(time.year) ? 366 : 365;
    }

    public int getFirstDayOfWeek() {
        return SUNDAY;
    }

    public boolean before(Object other) {
        return other instanceof Calendar && compareTo((Calendar) other) < 0;
    }

    public boolean after(Object other) {
        return other instanceof Calendar && compareTo((Calendar) other) > 0;
    }

    @Override
    public int compareTo(Calendar other) {
        return Long.compare(getTimeInMillis(), other.getTimeInMillis());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Calendar && compareTo((Calendar) other) == 0 && zone.equals(((Calendar) other).zone);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(getTimeInMillis());
    }

    @Override
    public Object clone() {
        return Vm.copy(this);
    }

    @Override
    public String toString() {
        return getClass().getName() + "[time=" + getTimeInMillis() + ",zone=" + zone.getID() + "]";
    }
}
