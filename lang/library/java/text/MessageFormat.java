package java.text;

import java.util.Date;
import java.util.Locale;
import java.util.Objects;
import racevm.Concat;
import racevm.Vm;

/** Fills in patterns such as {@code {0} has {1,number,integer} items}. Choice formats are not supported. */
public class MessageFormat extends Format {
    private final Locale locale;
    private String pattern;

    public MessageFormat(String pattern) {
        this(pattern, null);
    }

    public MessageFormat(String pattern, Locale locale) {
        this.pattern = Objects.requireNonNull(pattern);
        this.locale = locale;
    }

    public static String format(String pattern, Object... arguments) {
        return new MessageFormat(pattern).formatObject(arguments);
    }

    public void applyPattern(String pattern) {
        this.pattern = Objects.requireNonNull(pattern);
    }

    public String toPattern() {
        return pattern;
    }

    @Override
    String formatObject(Object arguments) {
        Concat text = new Concat();
        boolean quoted = false;
        for (int at = 0; at < pattern.length(); at++) {
            char c = pattern.charAt(at);
            if (pattern.startsWith("''", at)) {
                text.add(pattern.charAt(++at));
            } else if (c == '\'') {
                quoted = !quoted;
            } else if (c != '{' || quoted) {
                text.add(c);
            } else {
                int end = pattern.indexOf('}', at);
                if (end < 0) {
                    throw new IllegalArgumentException("Unmatched braces in the pattern.");
                }
                text.add(element(pattern.substring(at + 1, end), (Object[]) arguments));
                at = end;
            }
        }
        return text.finish();
    }

    private String element(String element, Object[] arguments) {
        String padded = element + ",,";
        int typeStart = padded.indexOf(',') + 1;
        int styleStart = padded.indexOf(',', typeStart) + 1;
        int index = indexOf(padded.substring(0, typeStart - 1));
        if (arguments == null || index >= arguments.length) {
            return "{" + index + "}";
        }
        Object argument = arguments[index];
        String type = padded.substring(typeStart, styleStart - 1).trim();
        String style = element.substring(Math.min(styleStart, element.length()));
        if (argument == null || (type.isEmpty() && !(argument instanceof Number || argument instanceof Date))) {
            return String.valueOf(argument);
        }
        return formatFor(type.isEmpty() && argument instanceof Number ? "number" : type, style).format(argument);
    }

    private static int indexOf(String text) {
        try {
            return Integer.parseUnsignedInt(text);
        } catch (NumberFormatException malformed) {
            throw new IllegalArgumentException("can't parse argument number: " + text, malformed);
        }
    }

    private Format formatFor(String type, String style) {
        if (type.equals("choice")) {
            Vm.unsupported("a choice in a MessageFormat");
        }
        return switch (type) {
            case "" -> DateFormat.getInstance();
            case "number" -> numberFormat(style);
            case "date", "time" -> dateFormat(type.equals("date"), style);
            default -> throw new IllegalArgumentException("unknown format type: " + type);
        };
    }

    private Format numberFormat(String style) {
        return switch (style.trim()) {
            case "" -> NumberFormat.getInstance(locale);
            case "integer" -> NumberFormat.getIntegerInstance(locale);
            case "percent" -> NumberFormat.getPercentInstance(locale);
            case "currency" -> NumberFormat.getCurrencyInstance(locale == null ? Locale.getDefault() : locale);
            default -> new DecimalFormat(style, new DecimalFormatSymbols(locale));
        };
    }

    private Format dateFormat(boolean ofDate, String style) {
        int standard = switch (style.trim()) {
            case "full" -> DateFormat.FULL;
            case "long" -> DateFormat.LONG;
            case "medium", "" -> DateFormat.MEDIUM;
            case "short" -> DateFormat.SHORT;
            default -> -1;
        };
        if (standard < 0) {
            return new SimpleDateFormat(style, locale);
        }
        return ofDate ? DateFormat.getDateInstance(standard) : DateFormat.getTimeInstance(standard);
    }
}
