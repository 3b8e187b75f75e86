package java.text;

import java.util.Locale;
import racevm.CivilTime;
import racevm.DateParser;
import racevm.DatePattern;

/** Formats and parses dates by a pattern. Java's keeps the date at hand in a field, so sharing one is a race. */
public class SimpleDateFormat extends DateFormat {
    private final Locale locale;
    private String pattern;
    private long millisAtHand;

    public SimpleDateFormat() {
        this("M/d/yy, h:mm a");
    }

    public SimpleDateFormat(String pattern) {
        this(pattern, null);
    }

    public SimpleDateFormat(String pattern, Locale locale) {
        this.pattern = DatePattern.checked(pattern, false);
        this.locale = locale;
    }

    public String toPattern() {
        return pattern;
    }

    public void applyPattern(String pattern) {
        this.pattern = DatePattern.checked(pattern, false);
    }

    @Override
    String formatMillis(long millis) {
        millisAtHand = millis;
        CivilTime time = CivilTime.atMillis(millisAtHand, zone.getID(), zone.getRawOffset() / 1000);
        return DatePattern.format(pattern, time, false, locale);
    }

    @Override
    long parseMillis(String text) throws ParseException {
        DateParser fields = new DateParser(text, false);
        millisAtHand = 0;
        if (!fields.read(pattern) || !(lenient || isInRange(fields))) {
            throw new ParseException("Unparseable date: \"" + text + "\"", fields.position);
        }
        millisAtHand += CivilTime.epochDay(fields.year, fields.month, fields.day) * CivilTime.MILLIS_PER_DAY;
        millisAtHand += CivilTime.millisOfDay(fields.hour, fields.minute, fields.second,
                fields.nano / CivilTime.NANOS_PER_MILLI);
        return millisAtHand - (fields.hasOffset ? fields.offsetSeconds * 1000L : zone.getRawOffset());
    }

    private static boolean isInRange(DateParser fields) {
        return fields.month >= 1 && fields.month <= 12 && fields.day >= 1
                && fields.day <= CivilTime.monthLength(fields.year, fields.month)
                && fields.hour < 24 && fields.minute < 60 && fields.second < 60;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SimpleDateFormat && pattern.equals(((SimpleDateFormat) other).pattern)
                && zone.equals(((SimpleDateFormat) other).zone);
    }

    @Override
    public int hashCode() {
        return pattern.hashCode();
    }
}
