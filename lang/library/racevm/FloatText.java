package racevm;

/** Reads floating-point numbers as Double.parseDouble does. */
@Untracked
public final class FloatText {
    private FloatText() {}

    /** With {@code single}, the result is rounded once, straight to a float. */
    public static double parse(String text, boolean single) {
        String number = text.trim();
        if (number.isEmpty()) {
            throw new NumberFormatException("empty String");
        }
        String magnitude = number.substring(skipSign(number, 0));
        int sign = number.charAt(0) == '-' ? -1 : 1;
        if (magnitude.equals("NaN")) {
            return Double.NaN;
        }
        if (magnitude.equals("Infinity")) {
            return sign * Double.POSITIVE_INFINITY;
        }
        if ((magnitude.startsWith("0x") || magnitude.startsWith("0X")) && magnitude.toLowerCase().contains("p")) {
            Vm.unsupported("parsing a hexadecimal floating-point number");
        }
        int end = endOfDecimal(magnitude);
        boolean suffixed = end == magnitude.length() - 1 && "fFdD".indexOf(magnitude.charAt(end)) >= 0;
        if (end == 0 || (end < magnitude.length() && !suffixed)) {
            boolean secondPoint = magnitude.startsWith(".", end) && magnitude.indexOf('.') < end;
            throw secondPoint ? new NumberFormatException("multiple points") : IntegerText.malformed(number, 10);
        }
        String digits = magnitude.substring(0, end);
        return sign * (single ? Vm.parseFloat(digits) : Vm.parseDouble(digits));
    }

    /** The length of the unsigned decimal number that {@code text} starts with, or 0. */
    public static int endOfDecimal(String text) {
        int point = skipDigits(text, 0);
        int end = text.startsWith(".", point) ? skipDigits(text, point + 1) : point;
        if (point == 0 && end <= 1) {
            return 0;
        }
        if (!text.startsWith("e", end) && !text.startsWith("E", end)) {
            return end;
        }
        int exponent = skipSign(text, end + 1);
        int exponentEnd = skipDigits(text, exponent);
        return exponentEnd > exponent ? exponentEnd : end;
    }

    private static int skipSign(String text, int at) {
        return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
    }

    private static int skipDigits(String text, int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
