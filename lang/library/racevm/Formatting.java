package racevm;

import java.util.Locale;
import java.util.MissingFormatArgumentException;

/** Format strings, as printf and String.format take them. A null locale is the default one. */
@Untracked
public final class Formatting {
    private Formatting() {}

    public static String format(Locale locale, String format, Object[] arguments) {
        Concat text = new Concat();
        formatTo(text, null, locale, format, arguments);
        return text.finish();
    }

    /** {@code flush}, unless null, takes the text so far before a {@code toString} that might print, block or exit. */
    @Preemptible("each argument is converted by itself")
    public static void formatTo(Concat out, Runnable flush, Locale locale, String format, Object[] arguments) {
        int copied = 0;
        int ordinary = 0;
        int index = -1;
        for (Specifier specifier = parse(format); specifier != null; specifier = specifier.next) {
            out.addRange(format, copied, specifier.start);
            copied = specifier.end;
            Object argument = null;
            if (specifier.takesArgument()) {
                if (!specifier.has('<')) {
                    index = specifier.position > 0 ? specifier.position - 1 : ordinary++;
                }
                if (index < 0 || (arguments != null && index >= arguments.length)) {
                    throw new MissingFormatArgumentException(specifier.toString());
                }
                argument = arguments == null ? null : Tracked.element(arguments, index);
            }
            boolean isPlain = argument == null || argument instanceof String || argument instanceof Number;
            if (flush != null && !isPlain && out.length() > 0) {
                flush.run();
                out.clear();
            }
            specifier.addJustified(out, Conversions.convert(specifier, argument, locale));
        }
        out.addRange(format, copied, format.length());
    }

    /** All specifiers are checked before anything is printed. */
    private static Specifier parse(String format) {
        Specifier first = null;
        Specifier last = null;
        for (int at = format.indexOf('%'); at >= 0; at = format.indexOf('%', last.end)) {
            Specifier specifier = new Specifier(format, at);
            if (last == null) {
                first = specifier;
            } else {
                last.next = specifier;
            }
            last = specifier;
        }
        return first;
    }
}
