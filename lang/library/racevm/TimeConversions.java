package racevm;

import java.util.IllegalFormatConversionException;
import java.util.Locale;

/** The {@code %t} conversions of a format string. */
@Untracked
final class TimeConversions {
    private static final String DATE_FIELDS = "BbhAaCYyjmdeDFc";
    private static final String ZONE_FIELDS = "zZc";

    private TimeConversions() {}

    static String convert(char field, Object argument, Locale locale) {
        CivilTime time = null;
        if (argument instanceof Long) {
            time = CivilTime.atMillis(((Long) argument).longValue());
        } else if (argument instanceof Dated) {
            time = ((Dated) argument).civilTime();
        }
        boolean available = time != null && has(time, field);
        if (!available) {
            throw new IllegalFormatConversionException(field, argument.getClass());
        }
        if ("BbhAaprc".indexOf(field) >= 0) {
            Locales.requireEnglish(locale, "a date");
        }
        return field(field, time);
    }

    private static boolean has(CivilTime time, char field) {
        if ("sQ".indexOf(field) >= 0 || ("LN".indexOf(field) >= 0 && time.zone != null)) {
            return time.zone != null;
        }
        boolean shown = DATE_FIELDS.indexOf(field) >= 0 ? time.hasDate : time.hasTime;
        return shown && (time.zone != null || ZONE_FIELDS.indexOf(field) < 0);
    }

    private static String field(char field, CivilTime time) {
        return switch (field) {
            case 'H' -> padded(time.hour(), 2);
            case 'I' -> padded(time.clockHour(), 2);
            case 'k' -> padded(time.hour(), 1);
            case 'l' -> padded(time.clockHour(), 1);
            case 'M' -> padded(time.minute(), 2);
            case 'S' -> padded(time.second(), 2);
            case 'L' -> padded(time.milli(), 3);
            case 'N' -> padded(time.nano(), 9);
            case 'p' -> time.halfOfDay().toLowerCase();
            case 'z' -> CivilTime.offsetText(time.offsetSeconds, "");
            case 'Z' -> time.zone;
            case 's' -> Long.toString(time.epochMillis() / 1000);
            case 'Q' -> Long.toString(time.epochMillis());
            case 'B' -> CivilTime.monthName(time.month);
            case 'b', 'h' -> CivilTime.monthName(time.month).substring(0, 3);
            case 'A' -> CivilTime.dayName(time.dayOfWeek());
            case 'a' -> CivilTime.dayName(time.dayOfWeek()).substring(0, 3);
            case 'C' -> padded(time.year / 100, 2);
            case 'Y' -> padded(time.year, 4);
            case 'y' -> padded(time.year % 100, 2);
            case 'j' -> padded(time.dayOfYear(), 3);
            case 'm' -> padded(time.month, 2);
            case 'd' -> padded(time.day, 2);
            case 'e' -> padded(time.day, 1);
            case 'R' -> fields("H:M", time);
            case 'T' -> fields("H:M:S", time);
            case 'r' -> fields("I:M:S ", time) + time.halfOfDay();
            case 'D' -> fields("m/d/y", time);
            case 'F' -> fields("Y-m-d", time);
            default -> fields("a b d T Z Y", time);
        };
    }

    private static String fields(String layout, CivilTime time) {
        Concat text = new Concat();
        for (char c : layout.toCharArray()) {
            text.add(Character.isLetter(c) ? field(c, time) : String.valueOf(c));
        }
        return text.finish();
    }

    private static String padded(int value, int width) {
        return new Concat().addPadded(value, width).finish();
    }
}
