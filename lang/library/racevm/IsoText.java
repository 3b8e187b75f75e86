package racevm;

/** Dates and times as ISO 8601 writes them. */
@Untracked
public final class IsoText {
    private IsoText() {}

    public static String date(CivilTime time) {
        Concat text = new Concat().add(time.year < 0 ? "-" : time.year > 9999 ? "+" : "");
        text.addPadded(Math.abs(time.year), 4).add('-');
        return text.addPadded(time.month, 2).add('-').addPadded(time.day, 2).finish();
    }

    /** Leaves out seconds that are zero. */
    public static String shortTime(CivilTime time) {
        return time.second() == 0 && time.nano() == 0 ? time(time, 3).substring(0, 5) : time(time, 3);
    }

    public static String time(CivilTime time, int digitGroup) {
        Concat text = new Concat().addPadded(time.hour(), 2).add(':').addPadded(time.minute(), 2).add(':');
        return text.addPadded(time.second(), 2).add(fraction(time.nano(), digitGroup)).finish();
    }

    public static String instant(CivilTime time) {
        CivilTime utc = CivilTime.ofInstant(Math.floorDiv(time.epochMillis(), 1000L), time.nano());
        return date(utc) + "T" + time(utc, 3) + "Z";
    }

    /** A point and as few groups of digits as show {@code nanos}, or nothing. */
    public static String fraction(int nanos, int digitGroup) {
        String digits = new Concat().addPadded(nanos, 9).finish();
        int length = 9;
        while (length > 0 && digits.regionMatches(length - digitGroup, "000", 0, digitGroup)) {
            length -= digitGroup;
        }
        return length == 0 ? "" : "." + digits.substring(0, length);
    }
}
