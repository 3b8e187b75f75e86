package racevm;

/** What a Gregorian calendar and a clock show. Every class of dates computes and prints through it. */
@Untracked
public final class CivilTime {
    public static final long NANOS_PER_MILLI = 1_000_000;
    public static final long NANOS_PER_SECOND = 1_000_000_000;
    public static final long SECONDS_PER_DAY = 86_400;
    public static final long MILLIS_PER_DAY = SECONDS_PER_DAY * 1000;
    public static final long NANOS_PER_DAY = SECONDS_PER_DAY * NANOS_PER_SECOND;

    private static final long DAYS_PER_400_YEARS = 146_097;
    private static final long DAYS_FROM_YEAR_ONE_TO_1970 = 719_162;

    public final long epochDay;
    public final long nanoOfDay;
    public final int year;
    /** From 1. */
    public final int month;
    public final int day;
    public final boolean hasDate;
    public final boolean hasTime;
    /** The zone's short name, or null for a local time. */
    public final String zone;
    public final int offsetSeconds;

    private CivilTime(long epochDay, long nanoOfDay, boolean hasDate, boolean hasTime, String zone, int offsetSeconds) {
        this.epochDay = epochDay;
        this.nanoOfDay = nanoOfDay;
        this.hasDate = hasDate;
        this.hasTime = hasTime;
        this.zone = zone;
        this.offsetSeconds = offsetSeconds;
        year = yearOf(epochDay);
        // No month is longer than 31 days, so the guess is at most one too small.
        int guess = (int) (epochDay - epochDay(year, 1, 1)) / 31 + 1;
        month = epochDay(year, guess + 1, 1) <= epochDay ? guess + 1 : guess;
        day = (int) (epochDay - epochDay(year, month, 0));
    }

    public static CivilTime ofDate(long epochDay) {
        return new CivilTime(epochDay, 0, true, false, null, 0);
    }

    public static CivilTime ofTime(long nanoOfDay) {
        return new CivilTime(0, nanoOfDay, false, true, null, 0);
    }

    public static CivilTime of(long epochDay, long nanoOfDay) {
        return new CivilTime(epochDay, nanoOfDay, true, true, null, 0);
    }

    public static CivilTime atMillis(long epochMillis) {
        return atMillis(epochMillis, "UTC", 0);
    }

    public static CivilTime atMillis(long epochMillis, String zone, int offsetSeconds) {
        int nano = Math.floorMod(epochMillis, 1000) * (int) NANOS_PER_MILLI;
        return at(Math.floorDiv(epochMillis, 1000L), nano, zone, offsetSeconds);
    }

    public static CivilTime at(long epochSecond, int nano, String zone, int offsetSeconds) {
        long local = epochSecond + offsetSeconds;
        long nanoOfDay = Math.floorMod(local, SECONDS_PER_DAY) * NANOS_PER_SECOND + nano;
        return new CivilTime(Math.floorDiv(local, SECONDS_PER_DAY), nanoOfDay, true, true, zone, offsetSeconds);
    }

    /** A moment that is in no zone, and so shows neither a date nor a time. */
    public static CivilTime ofInstant(long epochSecond, int nano) {
        CivilTime utc = at(epochSecond, nano, "Z", 0);
        return new CivilTime(utc.epochDay, utc.nanoOfDay, false, false, utc.zone, 0);
    }

    /** A month or day out of range carries into the next larger unit. */
    public static long epochDay(long year, long month, long day) {
        long wholeYears = year - 1 + Math.floorDiv(month - 1, 12L);
        int wholeMonths = Math.floorMod(month - 1, 12);
        long days = 365 * wholeYears + (wholeYears >> 2) - Math.floorDiv(wholeYears, 100L)
                + Math.floorDiv(wholeYears, 400L);
        // The months after February repeat their lengths every five months, or 153 days.
        days += wholeMonths < 2
                ? 31 * wholeMonths : (153 * (wholeMonths - 2) + 2) / 5 + (isLeap(wholeYears + 1) ? 60 : 59);
        return days + day - 1 - DAYS_FROM_YEAR_ONE_TO_1970;
    }

    /** The same for a time of day. */
    public static long millisOfDay(long hour, long minute, long second, long milli) {
        return ((hour * 60 + minute) * 60 + second) * 1000 + milli;
    }

    private static int yearOf(long epochDay) {
        long year = 1971 + Math.floorDiv(epochDay * 400, DAYS_PER_400_YEARS);
        while (epochDay(year, 1, 1) > epochDay) {
            year--;
        }
        return (int) year;
    }

    public static boolean isLeap(long year) {
        return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    }

    public static int monthLength(long year, long month) {
        return (int) (epochDay(year, month + 1, 1) - epochDay(year, month, 1));
    }

    /** The same day of a later month, or that month's last if it is too short. */
    public long epochDayAfterMonths(long months) {
        return epochDay(year, month + months, Math.min(day, monthLength(year, month + months)));
    }

    public long epochMillis() {
        return epochDay * MILLIS_PER_DAY + nanoOfDay / NANOS_PER_MILLI - offsetSeconds * 1000L;
    }

    /** From 1 for Monday. */
    public int dayOfWeek() {
        return Math.floorMod(epochDay + 3, 7) + 1;
    }

    public int dayOfYear() {
        return (int) (epochDay - epochDay(year, 1, 0));
    }

    /** The Saturday that ends this week. As in the US, the week belongs to that day's year. */
    public CivilTime endOfWeek() {
        return ofDate(epochDay + 6 - dayOfWeek() % 7);
    }

    public int weekOfYear() {
        return (endOfWeek().dayOfYear() + 6) / 7;
    }

    public int weekOfMonth() {
        return (day + 12 - dayOfWeek() % 7) / 7;
    }

    public int hour() {
        return (int) (nanoOfDay / NANOS_PER_SECOND / 3600);
    }

    /** From 1 to 12. */
    public int clockHour() {
        return (hour() + 11) % 12 + 1;
    }

    public String halfOfDay() {
        return hour() < 12 ? "AM" : "PM";
    }

    public int minute() {
        return (int) (nanoOfDay / NANOS_PER_SECOND / 60 % 60);
    }

    public int second() {
        return (int) (nanoOfDay / NANOS_PER_SECOND % 60);
    }

    public int milli() {
        return (int) (nano() / NANOS_PER_MILLI);
    }

    public int nano() {
        return (int) (nanoOfDay % NANOS_PER_SECOND);
    }

    public static String monthName(int month) {
        return word("January February March April May June July August September October November December ", month);
    }

    public static String dayName(int dayOfWeek) {
        return word("Monday Tuesday Wednesday Thursday Friday Saturday Sunday ", dayOfWeek);
    }

    private static String word(String words, int number) {
        int start = 0;
        for (int i = 1; i < number; i++) {
            start = words.indexOf(' ', start) + 1;
        }
        return words.substring(start, words.indexOf(' ', start));
    }

    public static String offsetText(int offsetSeconds, String separator) {
        int minutes = Math.abs(offsetSeconds) / 60;
        Concat text = new Concat().add(offsetSeconds < 0 ? '-' : '+');
        return text.addPadded(minutes / 60, 2).add(separator).addPadded(minutes % 60, 2).finish();
    }

    /** As Date.toString shows it. */
    @Override
    public String toString() {
        Concat text = new Concat().addRange(dayName(dayOfWeek()), 0, 3).add(' ');
        text.addRange(monthName(month), 0, 3).add(' ').addPadded(day, 2).add(' ');
        text.addPadded(hour(), 2).add(':').addPadded(minute(), 2).add(':').addPadded(second(), 2);
        return text.add(' ').add(zone).add(' ').add(year).finish();
    }
}
