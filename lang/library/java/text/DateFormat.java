package java.text;

import java.util.Date;
import java.util.Objects;
import java.util.TimeZone;
import racevm.Locales;

/** Formats and parses dates. The standard layouts are those of the US. */
public abstract class DateFormat extends Format {
    public static final int FULL = 0, LONG = 1, MEDIUM = 2, SHORT = 3, DEFAULT = MEDIUM;

    TimeZone zone = TimeZone.getDefault();
    boolean lenient = true;

    DateFormat() {}

    public static final DateFormat getInstance() {
        return getDateTimeInstance(SHORT, SHORT);
    }

    public static final DateFormat getDateInstance() {
        return getDateInstance(DEFAULT);
    }

    public static final DateFormat getDateInstance(int style) {
        return standard(datePattern(style));
    }

    public static final DateFormat getTimeInstance() {
        return getTimeInstance(DEFAULT);
    }

    public static final DateFormat getTimeInstance(int style) {
        return standard(timePattern(style));
    }

    public static final DateFormat getDateTimeInstance() {
        return getDateTimeInstance(DEFAULT, DEFAULT);
    }

    public static final DateFormat getDateTimeInstance(int dateStyle, int timeStyle) {
        return standard(datePattern(dateStyle) + (dateStyle <= LONG ? " 'at' " : ", ") + timePattern(timeStyle));
    }

    private static DateFormat standard(String pattern) {
        Locales.requireEnglish(null, "a date");
        return new SimpleDateFormat(pattern);
    }

    private static String datePattern(int style) {
        return switch (style) {
            case FULL -> "EEEE, MMMM d, y";
            case LONG -> "MMMM d, y";
            case MEDIUM -> "MMM d, y";
            case SHORT -> "M/d/yy";
            default -> throw new IllegalArgumentException("Illegal date style " + style);
        };
    }

    private static String timePattern(int style) {
        return switch (style) {
            case FULL -> "h:mm:ss a zzzz";
            case LONG -> "h:mm:ss a z";
            case MEDIUM -> "h:mm:ss a";
            case SHORT -> "h:mm a";
            default -> throw new IllegalArgumentException("Illegal time style " + style);
        };
    }

    abstract String formatMillis(long millis);

    /** Throws if the start of the text is no date. */
    abstract long parseMillis(String text) throws ParseException;

    public final String format(Date date) {
        return formatMillis(Objects.requireNonNull(date, "date must not be null").getTime());
    }

    @Override
    final String formatObject(Object value) {
        if (value instanceof Number) {
            return formatMillis(((Number) value).longValue());
        }
        if (!(value instanceof Date)) {
            throw new IllegalArgumentException("Cannot format given Object as a Date");
        }
        return format((Date) value);
    }

    public Date parse(String text) throws ParseException {
        return new Date(parseMillis(text));
    }

    public TimeZone getTimeZone() {
        return zone;
    }

    public void setTimeZone(TimeZone zone) {
        this.zone = zone;
    }

    public boolean isLenient() {
        return lenient;
    }

    public void setLenient(boolean lenient) {
        this.lenient = lenient;
    }
}
