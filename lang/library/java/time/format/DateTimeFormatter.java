package java.time.format;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.Locale;
import java.util.function.Function;
import racevm.CivilTime;
import racevm.DateParser;
import racevm.DatePattern;
import racevm.IsoText;
import racevm.Untracked;

/** Formats and parses dates and times. It never changes, so threads may share it. */
@Untracked
public final class DateTimeFormatter {
    private static final String DATE = "uuuu-MM-dd";
    private static final String DATE_TIME = DATE + "'T'HH:mm";

    public static final DateTimeFormatter BASIC_ISO_DATE = ofPattern("uuuuMMdd");
    public static final DateTimeFormatter ISO_LOCAL_DATE = ofPattern(DATE);
    public static final DateTimeFormatter ISO_LOCAL_TIME = new DateTimeFormatter("HH:mm", Ending.SECONDS, null, null);
    public static final DateTimeFormatter ISO_LOCAL_DATE_TIME =
            new DateTimeFormatter(DATE_TIME, Ending.SECONDS, null, null);
    public static final DateTimeFormatter ISO_INSTANT = new DateTimeFormatter(DATE_TIME, Ending.INSTANT, null, null);
    public static final DateTimeFormatter ISO_DATE = new DateTimeFormatter(DATE, Ending.ANY_OFFSET, null, null);
    public static final DateTimeFormatter ISO_TIME =
            new DateTimeFormatter("HH:mm", Ending.SECONDS_AND_ANY_OFFSET, null, null);

    /** What the ISO formats have after their pattern, and no pattern can say. */
    private enum Ending { NONE, SECONDS, ANY_OFFSET, SECONDS_AND_ANY_OFFSET, INSTANT }

    private final String pattern;
    private final Ending ending;
    private final Locale locale;
    private final ZoneId zone;

    private DateTimeFormatter(String pattern, Ending ending, Locale locale, ZoneId zone) {
        this.pattern = pattern;
        this.ending = ending;
        this.locale = locale;
        this.zone = zone;
    }

    public static DateTimeFormatter ofPattern(String pattern) {
        return ofPattern(pattern, null);
    }

    public static DateTimeFormatter ofPattern(String pattern, Locale locale) {
        return new DateTimeFormatter(DatePattern.checked(pattern, true), Ending.NONE, locale, null);
    }

    public DateTimeFormatter withLocale(Locale locale) {
        return new DateTimeFormatter(pattern, ending, locale, zone);
    }

    public DateTimeFormatter withZone(ZoneId zone) {
        return new DateTimeFormatter(pattern, ending, locale, zone);
    }

    public String format(TemporalAccessor value) {
        CivilTime time = value.civilTime();
        if (ending == Ending.INSTANT) {
            if (time.zone == null) {
                throw new UnsupportedTemporalTypeException("Unsupported field: InstantSeconds");
            }
            return IsoText.instant(time);
        }
        if (zone != null && time.zone != null) {
            Instant instant = Instant.ofEpochSecond(Math.floorDiv(time.epochMillis(), 1000L), time.nano());
            time = instant.atZone(zone).civilTime();
        }
        String text = DatePattern.format(pattern, time, true, locale);
        if (hasSeconds()) {
            text += IsoText.time(time, 1).substring("HH:mm".length());
        }
        boolean showsOffset = time.zone != null
                && (ending == Ending.ANY_OFFSET || ending == Ending.SECONDS_AND_ANY_OFFSET);
        return showsOffset ? text + DatePattern.format("XXX", time, true, locale) : text;
    }

    private boolean hasSeconds() {
        return ending != Ending.NONE && ending != Ending.ANY_OFFSET;
    }

    /** Serves the parse methods of the classes of dates and times. */
    public <T> T parse(CharSequence input, Function<DateParser, T> make) {
        String text = input.toString();
        DateParser fields = new DateParser(text, true);
        boolean fits = fields.read(pattern);
        if (fits && hasSeconds()) {
            fields.readIsoSeconds();
        }
        String complaint = "Text '" + text + "' could not be parsed";
        if (!fits || (ending == Ending.INSTANT && !fields.read("X"))) {
            throw new DateTimeParseException(complaint + " at index " + fields.position, text, fields.position);
        }
        if (fields.position < text.length()) {
            throw new DateTimeParseException(complaint + ", unparsed text found at index " + fields.position, text,
                    fields.position);
        }
        try {
            return make.apply(fields);
        } catch (DateTimeException invalid) {
            throw new DateTimeParseException(complaint + ": " + invalid.getMessage(), text, 0);
        }
    }
}
