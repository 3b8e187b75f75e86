package java.util;

import java.io.Serializable;
import java.time.Instant;
import racevm.CivilTime;
import racevm.DatePattern;
import racevm.Dated;
import racevm.Vm;

/** A mutable moment, in milliseconds since 1970. */
public class Date implements Serializable, Cloneable, Comparable<Date>, Dated {
    private static final int BASE_YEAR = 1900;

    private long millis;

    public Date() {
        millis = System.currentTimeMillis();
    }

    public Date(long millis) {
        this.millis = millis;
    }

    public Date(int year, int month, int day) {
        this(year, month, day, 0, 0, 0);
    }

    public Date(int year, int month, int day, int hour, int minute) {
        this(year, month, day, hour, minute, 0);
    }

    public Date(int year, int month, int day, int hour, int minute, int second) {
        long epochDay = CivilTime.epochDay(BASE_YEAR + year, month + 1, day);
        millis = TimeZone.getDefault().epochMillis(epochDay, CivilTime.millisOfDay(hour, minute, second, 0));
    }

    public static Date from(Instant instant) {
        return new Date(instant.toEpochMilli());
    }

    public Instant toInstant() {
        return Instant.ofEpochMilli(getTime());
    }

    public long getTime() {
        return millis;
    }

    public void setTime(long millis) {
        this.millis = millis;
    }

    public int getYear() {
        return civilTime().year - BASE_YEAR;
    }

    public int getMonth() {
        return civilTime().month - 1;
    }

    public int getDate() {
        return civilTime().day;
    }

    public int getDay() {
        return civilTime().dayOfWeek() % 7;
    }

    public int getHours() {
        return civilTime().hour();
    }

    public int getMinutes() {
        return civilTime().minute();
    }

    public int getSeconds() {
        return civilTime().second();
    }

    public void setHours(int hours) {
        millis += CivilTime.millisOfDay(hours - getHours(), 0, 0, 0);
    }

    public void setMinutes(int minutes) {
        millis += CivilTime.millisOfDay(0, minutes - getMinutes(), 0, 0);
    }

    public void setSeconds(int seconds) {
        millis += CivilTime.millisOfDay(0, 0, seconds - getSeconds(), 0);
    }

    public boolean before(Date other) {
        return millis < other.millis;
    }

    public boolean after(Date other) {
        return millis > other.millis;
    }

    @Override
    public int compareTo(Date other) {
        return Long.compare(millis, other.millis);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Date && millis == ((Date) other).millis;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(millis);
    }

    @Override
    public Object clone() {
        return Vm.copy(this);
    }

    @Override
    public CivilTime civilTime() {
        return TimeZone.getDefault().at(millis);
    }

    public String toLocaleString() {
        return DatePattern.format("MMM d, y, h:mm:ss a", civilTime(), false, null);
    }

    @Override
    public String toString() {
        return civilTime().toString();
    }
}
