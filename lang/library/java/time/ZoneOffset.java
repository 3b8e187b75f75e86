package java.time;

import racevm.CivilTime;
import racevm.Untracked;

/** An offset from UTC, in whole minutes. */
@Untracked
public final class ZoneOffset extends ZoneId {
    public static final ZoneOffset UTC = new ZoneOffset(0);

    private ZoneOffset(int seconds) {
        super(seconds == 0 ? "Z" : CivilTime.offsetText(seconds, ":"), seconds);
    }

    /** Takes Z, or a sign and then h, hh, hmm, hhmm or hh:mm. */
    public static ZoneOffset of(String id) {
        if (id.equals("Z")) {
            return UTC;
        }
        try {
            String number = id.replace(":", "");
            int value = Integer.parseInt(number);
            return number.length() <= 3 ? ofHours(value) : ofHoursMinutes(value / 100, value % 100);
        } catch (NumberFormatException malformed) {
            throw new DateTimeException("Invalid ID for ZoneOffset, invalid format: " + id);
        }
    }

    public static ZoneOffset ofHours(int hours) {
        return ofHoursMinutes(hours, 0);
    }

    public static ZoneOffset ofHoursMinutes(int hours, int minutes) {
        return ofTotalSeconds(hours * 3600 + minutes * 60);
    }

    public static ZoneOffset ofTotalSeconds(int seconds) {
        if (Math.abs(seconds) > 18 * 3600) {
            throw new DateTimeException("Zone offset not in valid range: -18:00 to +18:00");
        }
        return seconds == 0 ? UTC : new ZoneOffset(seconds);
    }

    public int getTotalSeconds() {
        return offsetSeconds;
    }
}
