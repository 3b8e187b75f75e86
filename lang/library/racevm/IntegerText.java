package racevm;

/** Reads and writes integers in any radix. */
@Untracked
public final class IntegerText {
    private IntegerText() {}

    public static String signed(long value, int radix) {
        return value < 0 ? "-" + unsigned(-value, radix) : unsigned(value, radix);
    }

    public static String unsigned(long value, int radix) {
        int base = radix < Character.MIN_RADIX || radix > Character.MAX_RADIX ? 10 : radix;
        char[] digits = new char[Long.SIZE];
        int start = digits.length;
        long rest = value;
        do {
            long higher = rest < 0 ? Long.divideUnsigned(rest, base) : rest / base;
            digits[--start] = Character.forDigit((int) (rest - higher * base), base);
            rest = higher;
        } while (rest != 0);
        return LibraryAccess.adopt(digits).substring(start);
    }

    /** Reads a number from {@code -max - 1} to {@code max}. */
    public static long parse(String text, int radix, long max) {
        checkArguments(text, radix);
        char[] chars = LibraryAccess.chars(text);
        boolean negative = chars.length > 0 && chars[0] == '-';
        int start = negative || (chars.length > 0 && chars[0] == '+') ? 1 : 0;
        if (start == chars.length) {
            throw malformed(text, radix);
        }
        long least = negative ? -max - 1 : -max;
        long negated = 0;
        for (int i = start; i < chars.length; i++) {
            int digit = Character.digit(chars[i], radix);
            if (digit < 0 || negated < (least + digit) / radix) {
                throw malformed(text, radix);
            }
            negated = negated * radix - digit;
        }
        return negative ? negated : -negated;
    }

    /** Reads a byte or a short, whose range has a message of its own. */
    public static int parseNarrow(String text, int radix, int max) {
        int value = Integer.parseInt(text, radix);
        if (value > max || value < -max - 1) {
            throw new NumberFormatException("Value out of range. Value:\"" + text + "\" Radix:" + radix);
        }
        return value;
    }

    public static int parseUnsignedInt(String text, int radix) {
        if (text != null && text.startsWith("-")) {
            throw new NumberFormatException("Illegal leading minus sign on unsigned string " + text + ".");
        }
        long value = parse(text, radix, Long.MAX_VALUE);
        if (value >>> Integer.SIZE != 0) {
            throw new NumberFormatException("String value " + text + " exceeds range of unsigned int.");
        }
        return (int) value;
    }

    /** Reads a number whose prefix gives its radix. */
    public static long decode(String text, long max) {
        if (text.isEmpty()) {
            throw new NumberFormatException("Zero length string");
        }
        String sign = text.startsWith("-") ? "-" : "";
        String rest = text.substring(text.startsWith("+") ? 1 : sign.length());
        int hexPrefix = rest.startsWith("#") ? 1 : rest.startsWith("0x") || rest.startsWith("0X") ? 2 : 0;
        boolean octal = hexPrefix == 0 && rest.length() > 1 && rest.startsWith("0");
        String digits = rest.substring(octal ? 1 : hexPrefix);
        if (digits.startsWith("-") || digits.startsWith("+")) {
            throw new NumberFormatException("Sign character in wrong position");
        }
        return parse(sign + digits, octal ? 8 : hexPrefix > 0 ? 16 : 10, max);
    }

    private static void checkArguments(String text, int radix) {
        if (text == null) {
            throw new NumberFormatException("Cannot parse null string");
        }
        if (radix < Character.MIN_RADIX) {
            throw new NumberFormatException("radix " + radix + " less than Character.MIN_RADIX");
        }
        if (radix > Character.MAX_RADIX) {
            throw new NumberFormatException("radix " + radix + " greater than Character.MAX_RADIX");
        }
    }

    static NumberFormatException malformed(String text, int radix) {
        String base = radix == 10 ? "" : " under radix " + radix;
        return new NumberFormatException("For input string: \"" + text + "\"" + base);
    }
}
