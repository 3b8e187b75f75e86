package racevm;

import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.Locale;

/**
 * Walks through a pattern such as {@code yyyy-MM-dd 'at' HH:mm}, and formats by it. A modern pattern
 * is DateTimeFormatter's; SimpleDateFormat gives a few letters another meaning.
 */
@Untracked
public final class DatePattern {
    private static final String CLASSIC_LETTERS = "GyYMLwWDdFEuaHkKhmsSzZX";
    private static final String MODERN_LETTERS = "GuyYDMLdQqwWEecFaBhKkHmsSAnNVvzOXxZpg";
    private static final String TIME_LETTERS = "aHkKhmsSAnN";
    private static final String ZONE_LETTERS = "zZXx";

    /** The current field's letter and how often it stands there, or 0 and the literal text. */
    char letter;
    int count;
    String literal;

    private final String pattern;
    private final boolean modern;
    private int at;

    DatePattern(String pattern, boolean modern) {
        this.pattern = pattern;
        this.modern = modern;
    }

    /** Throws if the pattern is faulty, and otherwise returns it. */
    public static String checked(String pattern, boolean modern) {
        DatePattern part = new DatePattern(pattern, modern);
        while (part.advance()) {
            if (part.letter != 0 && (modern ? MODERN_LETTERS : CLASSIC_LETTERS).indexOf(part.letter) < 0) {
                throw new IllegalArgumentException(
                        modern ? "Unknown pattern letter: " + part.letter : "Illegal pattern character '"
                                + part.letter + "'");
            }
        }
        return pattern;
    }

    public static String format(String pattern, CivilTime time, boolean modern, Locale locale) {
        Concat text = new Concat();
        DatePattern part = new DatePattern(pattern, modern);
        while (part.advance()) {
            if (part.isName()) {
                Locales.requireEnglish(locale, "a date");
            }
            text.add(part.letter == 0 ? part.literal : part.field(time));
        }
        return text.finish();
    }

    boolean advance() {
        if (at == pattern.length()) {
            return false;
        }
        char first = pattern.charAt(at++);
        letter = isLetter(first) ? first : 0;
        for (count = 1; letter != 0 && at < pattern.length() && pattern.charAt(at) == letter; at++) {
            count++;
        }
        if (modern && first == '[') {
            Vm.unsupported("an optional section in a date pattern");
        }
        literal = first == '\'' ? quoted() : String.valueOf(first);
        return true;
    }

    boolean isName() {
        return letter == 'E' || letter == 'a' || letter == 'G' || ((letter == 'M' || letter == 'L') && count >= 3);
    }

    boolean isFollowedByField() {
        return at < pattern.length() && isLetter(pattern.charAt(at));
    }

    private static boolean isLetter(char c) {
        return c <= 'z' && Character.isLetter(c);
    }

    /** Two quotes stand for one, inside quoted text and outside. */
    private String quoted() {
        int end = pattern.indexOf('\'', at);
        while (end > at && pattern.startsWith("''", end)) {
            end = pattern.indexOf('\'', end + 2);
        }
        if (end < 0) {
            throw new IllegalArgumentException(
                    modern ? "Pattern ends with an incomplete string literal: " + pattern : "Unterminated quote");
        }
        String text = end == at ? "'" : pattern.substring(at, end).replace("''", "'");
        at = end + 1;
        return text;
    }

    private String field(CivilTime time) {
        requirePresent(time);
        return switch (letter) {
            case 'G' -> "AD";
            case 'y' -> year(time.year);
            case 'Y' -> year(time.endOfWeek().year);
            case 'u' -> modern ? year(time.year) : number(time.dayOfWeek());
            case 'M', 'L' -> count >= 3 ? name(CivilTime.monthName(time.month)) : number(time.month);
            case 'w' -> number(time.weekOfYear());
            case 'W' -> number(time.weekOfMonth());
            case 'D' -> number(time.dayOfYear());
            case 'd' -> number(time.day);
            case 'E' -> name(CivilTime.dayName(time.dayOfWeek()));
            case 'a' -> time.halfOfDay();
            case 'H' -> number(time.hour());
            case 'k' -> number((time.hour() + 23) % 24 + 1);
            case 'K' -> number(time.hour() % 12);
            case 'h' -> number(time.clockHour());
            case 'm' -> number(time.minute());
            case 's' -> number(time.second());
            case 'S' -> modern
                    ? new Concat().addPadded(time.nano(), 9).finish().substring(0, count) : number(time.milli());
            case 'A' -> number(time.nanoOfDay / CivilTime.NANOS_PER_MILLI);
            case 'n' -> number(time.nano());
            case 'N' -> number(time.nanoOfDay);
            case 'z' -> count < 4 ? time.zone : unsupported();
            case 'Z' -> CivilTime.offsetText(time.offsetSeconds, "");
            case 'X', 'x' -> letter == 'X' && time.offsetSeconds == 0 ? "Z" : offset(time.offsetSeconds);
            default -> unsupported();
        };
    }

    private void requirePresent(CivilTime time) {
        boolean ofZone = ZONE_LETTERS.indexOf(letter) >= 0;
        if (ofZone ? time.zone == null : TIME_LETTERS.indexOf(letter) >= 0 ? !time.hasTime : !time.hasDate) {
            throw new UnsupportedTemporalTypeException("Unsupported field: "
                    + (ofZone ? "OffsetSeconds" : fieldName()));
        }
    }

    private String fieldName() {
        return switch (letter) {
            case 'y' -> "YearOfEra";
            case 'M', 'L' -> "MonthOfYear";
            case 'd' -> "DayOfMonth";
            case 'D' -> "DayOfYear";
            case 'E' -> "DayOfWeek";
            case 'a' -> "AmPmOfDay";
            case 'H' -> "HourOfDay";
            case 'h' -> "ClockHourOfAmPm";
            case 'm' -> "MinuteOfHour";
            case 's' -> "SecondOfMinute";
            case 'S', 'n' -> "NanoOfSecond";
            default -> "Year";
        };
    }

    private String year(int year) {
        return number(count == 2 ? year % 100 : year);
    }

    private String number(long value) {
        return new Concat().addPadded(value, count).finish();
    }

    private String name(String full) {
        return count < 4 ? full.substring(0, 3) : modern && count == 5 ? full.substring(0, 1) : full;
    }

    private String offset(int seconds) {
        String text = CivilTime.offsetText(seconds, count >= 3 ? ":" : "");
        return count == 1 ? text.substring(0, 3) : text;
    }

    String unsupported() {
        Vm.unsupported("this use of the letter " + letter + " in a date pattern");
        return null;
    }
}
