package racevm;

import java.util.DuplicateFormatFlagsException;
import java.util.FormatFlagsConversionMismatchException;
import java.util.IllegalFormatFlagsException;
import java.util.IllegalFormatPrecisionException;
import java.util.IllegalFormatWidthException;
import java.util.MissingFormatWidthException;
import java.util.UnknownFormatConversionException;

/** One {@code %[position$][flags][width][.precision]conversion} of a format string. */
@Untracked
@Preemptible("an instance never leaves the thread that formats")
final class Specifier {
    static final int ABSENT = -1;
    private static final String FLAGS = "-#+ 0,(<";

    final int start;
    int end;
    Specifier next;

    int position = ABSENT;
    int width = ABSENT;
    int precision = ABSENT;
    /** In lower case. */
    char conversion;
    /** The letter after a {@code t}. */
    char timeField;

    private final String format;
    /** A bit for each index into FLAGS. */
    private int flags;
    private boolean upperCase;

    Specifier(String format, int start) {
        this.format = format;
        this.start = start;
        end = start + 1;
        conversion = peek();
        // Most specifiers are one of these letters alone.
        if (conversion == 'd' || conversion == 's' || conversion == 'n') {
            end++;
        } else {
            readParts();
        }
    }

    private void readParts() {
        readPosition();
        readFlags();
        width = readNumber();
        if (peek() == '.') {
            end++;
            precision = readNumber();
            if (precision == ABSENT) {
                throw malformed();
            }
        }
        readConversion();
        if (flags != 0 || width != ABSENT || precision != ABSENT) {
            check();
        }
    }

    boolean has(char flag) {
        return flags != 0 && (flags & (1 << FLAGS.indexOf(flag))) != 0;
    }

    boolean hasFlags() {
        return flags != 0;
    }

    boolean takesArgument() {
        return conversion != 'n' && conversion != '%';
    }

    void addJustified(Concat out, String converted) {
        String text = upperCase ? converted.toUpperCase() : converted;
        if (width == ABSENT) {
            out.add(text);
        } else if (has('-')) {
            out.add(text).repeat(' ', width - text.length());
        } else {
            out.repeat(' ', width - text.length()).add(text);
        }
    }

    void forbid(String forbidden) {
        for (int i = 0; flags != 0 && i < forbidden.length(); i++) {
            if (has(forbidden.charAt(i))) {
                char letter = conversion == 't' ? timeField : conversion;
                throw new FormatFlagsConversionMismatchException(forbidden.substring(i, i + 1), letter);
            }
        }
    }

    private char peek() {
        return end < format.length() ? format.charAt(end) : 0;
    }

    private int readNumber() {
        int first = end;
        long number = 0;
        for (char c = peek(); c >= '0' && c <= '9'; c = peek()) {
            number = Math.min(10 * number + c - '0', Integer.MAX_VALUE);
            end++;
        }
        return end == first ? ABSENT : (int) number;
    }

    private void readPosition() {
        int number = readNumber();
        if (number != ABSENT && peek() == '$') {
            position = number;
            end++;
        } else {
            end = start + 1;
        }
    }

    private void readFlags() {
        while (peek() < 'A' && FLAGS.indexOf(peek()) >= 0) {
            if (has(peek())) {
                throw new DuplicateFormatFlagsException(String.valueOf(peek()));
            }
            flags |= 1 << FLAGS.indexOf(peek());
            end++;
        }
    }

    private void readConversion() {
        char letter = peek();
        if (letter != '%' && !Character.isLetter(letter)) {
            throw malformed();
        }
        end++;
        conversion = Character.toLowerCase(letter);
        upperCase = conversion != letter;
        if (conversion == 't' && Character.isLetter(peek())) {
            timeField = format.charAt(end++);
            if ("HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc".indexOf(timeField) < 0) {
                throw new UnknownFormatConversionException("t" + timeField);
            }
        } else if ("sdnf%cbhoxegaSCBHXEGA".indexOf(letter) < 0) {
            throw new UnknownFormatConversionException(String.valueOf(letter));
        }
    }

    private UnknownFormatConversionException malformed() {
        int culprit = Math.min(start + 1, format.length() - 1);
        return new UnknownFormatConversionException(format.substring(culprit, culprit + 1));
    }

    /** Of several faults, the one that Java finds first is reported. */
    private void check() {
        boolean numeric = "doxfega".indexOf(conversion) >= 0;
        if (numeric) {
            requireWidth();
            if ((has('+') && has(' ')) || (has('-') && has('0'))) {
                throw new IllegalFormatFlagsException(flagText());
            }
        }
        if (precision != ABSENT && "cdoxtn%".indexOf(conversion) >= 0) {
            throw new IllegalFormatPrecisionException(precision);
        }
        if (conversion == 'n' && width != ABSENT) {
            throw new IllegalFormatWidthException(width);
        }
        if (flags == 0) {
            return;
        }
        if (numeric) {
            forbid(conversion == 'd' || conversion == 'g' ? "#" : conversion == 'f' ? "" : ",");
            return;
        }
        if (conversion == 'n' || (conversion == '%' && !flagText().equals("-"))) {
            throw new IllegalFormatFlagsException(flagText());
        }
        if (has('-') && "sbh%".indexOf(conversion) >= 0) {
            requireWidth();
        }
        forbid("#+ 0,(");
        requireWidth();
    }

    private void requireWidth() {
        if (width == ABSENT && (has('-') || has('0'))) {
            throw new MissingFormatWidthException(toString());
        }
    }

    private String flagText() {
        Concat text = new Concat();
        for (int i = 0; i < FLAGS.length(); i++) {
            text.repeat(FLAGS.charAt(i), (flags >> i) & 1);
        }
        return text.finish();
    }

    @Override
    public String toString() {
        String index = position == ABSENT ? "" : position + "$";
        String sizes = (width == ABSENT ? "" : "" + width) + (precision == ABSENT ? "" : "." + precision);
        return "%" + flagText() + index + sizes + format.substring(conversion == 't' ? end - 2 : end - 1, end);
    }
}
