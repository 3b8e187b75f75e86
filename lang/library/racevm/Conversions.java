package racevm;

import java.util.IllegalFormatCodePointException;
import java.util.IllegalFormatConversionException;
import java.util.Locale;

/** Turns one argument into text as its specifier says. */
@Untracked
final class Conversions {
    private static final int DEFAULT_PRECISION = 6;

    private Conversions() {}

    static String convert(Specifier specifier, Object argument, Locale locale) {
        char conversion = specifier.conversion;
        if (!specifier.takesArgument()) {
            return conversion == 'n' ? "\n" : "%";
        }
        if (conversion == 'b') {
            boolean truth = argument instanceof Boolean ? ((Boolean) argument).booleanValue() : argument != null;
            return truncated(specifier, String.valueOf(truth));
        }
        if (conversion == 's' || argument == null) {
            return truncated(specifier, String.valueOf(argument));
        }
        if (argument instanceof BigNumber number && "doxefg".indexOf(conversion) >= 0) {
            return big(specifier, number, locale);
        }
        return switch (conversion) {
            case 'h' -> truncated(specifier, Integer.toHexString(argument.hashCode()));
            case 'c' -> character(specifier, argument);
            case 'd' -> decimal(specifier, integer(specifier, argument), locale);
            case 'o', 'x' -> unsigned(specifier, argument);
            case 't' -> TimeConversions.convert(specifier.timeField, argument, locale);
            default -> floating(specifier, argument, locale);
        };
    }

    private static String truncated(Specifier specifier, String text) {
        String shown = text == null ? "null" : text;
        boolean fits = specifier.precision == Specifier.ABSENT || specifier.precision >= shown.length();
        return fits ? shown : shown.substring(0, specifier.precision);
    }

    private static String character(Specifier specifier, Object argument) {
        if (argument instanceof Character) {
            return argument.toString();
        }
        if (argument instanceof Long) {
            throw mismatch(specifier, argument);
        }
        int codePoint = (int) integer(specifier, argument);
        if (!Character.isValidCodePoint(codePoint)) {
            throw new IllegalFormatCodePointException(codePoint);
        }
        return Character.toString(codePoint);
    }

    private static long integer(Specifier specifier, Object argument) {
        if (bitsOf(argument) == 0) {
            throw mismatch(specifier, argument);
        }
        return ((Number) argument).longValue();
    }

    /** Zero for anything but an integer. */
    private static int bitsOf(Object argument) {
        if (argument instanceof Integer) {
            return Integer.SIZE;
        }
        if (argument instanceof Long) {
            return Long.SIZE;
        }
        return argument instanceof Short ? Short.SIZE : argument instanceof Byte ? Byte.SIZE : 0;
    }

    private static String decimal(Specifier specifier, long value, Locale locale) {
        if (!specifier.hasFlags()) {
            return Long.toString(value);
        }
        return signed(specifier, value < 0, fixed(specifier, Digits.of(value), 0, locale));
    }

    private static String unsigned(Specifier specifier, Object argument) {
        long value = integer(specifier, argument) & (-1L >>> (Long.SIZE - bitsOf(argument)));
        specifier.forbid("( +");
        String digits = IntegerText.unsigned(value, specifier.conversion == 'x' ? 16 : 8);
        return zeroPadded(specifier, radixPrefix(specifier), digits);
    }

    private static String radixPrefix(Specifier specifier) {
        return !specifier.has('#') ? "" : specifier.conversion == 'x' ? "0x" : "0";
    }

    private static String floating(Specifier specifier, Object argument, Locale locale) {
        if (!(argument instanceof Double || argument instanceof Float)) {
            throw mismatch(specifier, argument);
        }
        if (specifier.conversion == 'a') {
            Vm.unsupported("the format conversion %a");
        }
        double value = ((Number) argument).doubleValue();
        boolean negative = Vm.doubleBits(value) < 0;
        if (value != value) {
            return "NaN";
        }
        if (Double.isInfinite(value)) {
            return sign(specifier, negative) + "Infinity" + closing(specifier, negative);
        }
        return finite(specifier, negative, Digits.of(value), locale);
    }

    private static String big(Specifier specifier, BigNumber number, Locale locale) {
        char conversion = specifier.conversion;
        boolean negative = number.signum() < 0;
        String whole = number.formatMagnitude(conversion == 'x' ? 16 : 8);
        if ((whole == null) != "efg".indexOf(conversion) >= 0) {
            throw mismatch(specifier, number);
        }
        if (whole == null) {
            return finite(specifier, negative, number.formatDigits(), locale);
        }
        if (conversion == 'd') {
            return signed(specifier, negative, fixed(specifier, number.formatDigits(), 0, locale));
        }
        String prefix = sign(specifier, negative) + radixPrefix(specifier);
        return zeroPadded(specifier, prefix, whole + closing(specifier, negative));
    }

    private static String finite(Specifier specifier, boolean negative, Digits digits, Locale locale) {
        int precision = specifier.precision == Specifier.ABSENT ? DEFAULT_PRECISION : specifier.precision;
        String magnitude = switch (specifier.conversion) {
            case 'f' -> fixed(specifier, digits, precision, locale);
            case 'e' -> scientific(specifier, digits, precision, locale);
            default -> general(specifier, digits, Math.max(precision, 1), locale);
        };
        return signed(specifier, negative, magnitude);
    }

    private static String fixed(Specifier specifier, Digits digits, int places, Locale locale) {
        Digits rounded = digits.roundedHalfUp(places);
        Concat text = new Concat();
        int groupSize = specifier.has(',') ? 3 : 0;
        rounded.addWhole(text, Math.max(rounded.point, 1), groupSize, Locales.groupingSeparator(locale));
        if (places > 0 || specifier.has('#')) {
            text.add(Locales.decimalSeparator(locale));
        }
        rounded.addFraction(text, places);
        return text.finish();
    }

    private static String scientific(Specifier specifier, Digits digits, int places, Locale locale) {
        Digits rounded = digits.roundedHalfUp(places + 1 - digits.point);
        int exponent = rounded.isZero() ? 0 : rounded.point - 1;
        Concat text = new Concat().add(fixed(specifier, rounded.shifted(-exponent), places, locale));
        return text.add(exponent < 0 ? "e-" : "e+").addPadded(Math.abs(exponent), 2).finish();
    }

    private static String general(Specifier specifier, Digits digits, int significant, Locale locale) {
        Digits rounded = digits.roundedHalfUp(significant - digits.point);
        int exponent = rounded.isZero() ? 0 : rounded.point - 1;
        if (exponent < -4 || exponent >= significant) {
            return scientific(specifier, rounded, significant - 1, locale);
        }
        return fixed(specifier, rounded, significant - 1 - exponent, locale);
    }

    private static String signed(Specifier specifier, boolean negative, String magnitude) {
        return zeroPadded(specifier, sign(specifier, negative), magnitude.concat(closing(specifier, negative)));
    }

    private static String sign(Specifier specifier, boolean negative) {
        if (negative) {
            return specifier.has('(') ? "(" : "-";
        }
        return specifier.has('+') ? "+" : specifier.has(' ') ? " " : "";
    }

    private static String closing(Specifier specifier, boolean negative) {
        return negative && specifier.has('(') ? ")" : "";
    }

    private static String zeroPadded(Specifier specifier, String prefix, String digits) {
        int zeros = specifier.has('0') ? specifier.width - prefix.length() - digits.length() : 0;
        if (zeros <= 0 && prefix.isEmpty()) {
            return digits;
        }
        return new Concat().add(prefix).repeat('0', zeros).add(digits).finish();
    }

    private static IllegalFormatConversionException mismatch(Specifier specifier, Object argument) {
        return new IllegalFormatConversionException(specifier.conversion, argument.getClass());
    }
}
