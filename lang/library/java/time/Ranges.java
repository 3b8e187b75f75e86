package java.time;

import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import racevm.CivilTime;
import racevm.Untracked;

/** The checks that the classes of dates and times share. */
@Untracked
final class Ranges {
    private Ranges() {}

    static void check(String field, long value, long min, long max) {
        if (value < min || value > max) {
            throw invalid(field, min + " - " + max, value);
        }
    }

    static void checkDate(int year, int month, int day) {
        check("MonthOfYear", month, 1, 12);
        if (day < 1 || day > 31) {
            throw invalid("DayOfMonth", "1 - 28/31", day);
        }
        if (day > CivilTime.monthLength(year, month)) {
            String date = day == 29
                    ? "'February 29' as '" + year + "' is not a leap year" : "'" + Month.of(month) + " " + day + "'";
            throw new DateTimeException("Invalid date " + date);
        }
    }

    private static DateTimeException invalid(String field, String range, long value) {
        return new DateTimeException("Invalid value for " + field + " (valid values " + range + "): " + value);
    }

    static TemporalUnit supported(TemporalUnit unit, boolean supported) {
        if (!supported) {
            throw new UnsupportedTemporalTypeException("Unsupported unit: " + unit);
        }
        return unit;
    }

    static void requireParsed(boolean present, String type) {
        if (!present) {
            throw new DateTimeException("Unable to obtain " + type + " from TemporalAccessor");
        }
    }
}
