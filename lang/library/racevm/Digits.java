package racevm;

/** The decimal digits of a number without its sign: 0.{@code digits} times ten to the {@code point}. */
@Untracked
public final class Digits {
    /** A double holds the powers of ten up to this one exactly. */
    private static final int EXACT_POWERS = 22;

    /** Without leading or trailing zeros, and so empty for zero. */
    public final String digits;
    public final int point;

    private Digits(String padded, int point) {
        int start = 0;
        int end = padded.length();
        while (start < end && padded.charAt(start) == '0') {
            start++;
        }
        while (end > start && padded.charAt(end - 1) == '0') {
            end--;
        }
        digits = padded.substring(start, end);
        this.point = start == end ? 0 : point - start;
    }

    /** The digits that Double.toString shows for a finite number. */
    public static Digits of(double value) {
        String text = Vm.doubleToString(Math.abs(value));
        int dot = text.indexOf('.');
        int mark = text.indexOf('E');
        int exponent = mark < 0 ? 0 : Integer.parseInt(text.substring(mark + 1));
        return new Digits(text.substring(0, dot) + text.substring(dot + 1, mark < 0 ? text.length() : mark),
                dot + exponent);
    }

    public static Digits of(long value) {
        String text = Long.toString(value).substring(value < 0 ? 1 : 0);
        return new Digits(text, text.length());
    }

    /** The number whose last {@code places} digits come after the point. */
    public static Digits of(String digits, int places) {
        return new Digits(digits, digits.length() - places);
    }

    public boolean isZero() {
        return digits.isEmpty();
    }

    /** Counts from the first digit. There are zeros on both sides. */
    public char at(int index) {
        return index < 0 || index >= digits.length() ? '0' : digits.charAt(index);
    }

    /** Whether {@code value}, whose digits these are, lies below them (-1), on them (0) or above (1). */
    public int sideOf(double value) {
        int places = digits.length() - point;
        if (isZero() || places <= 0 || places > EXACT_POWERS) {
            return 0;
        }
        // Dekker's product: the halves multiply without rounding, which shows what the whole product lost.
        double scale = Math.pow(10, places);
        double product = value * scale;
        double valueHigh = highHalf(value);
        double scaleHigh = highHalf(scale);
        double lost = valueHigh * scaleHigh - product + valueHigh * (scale - scaleHigh)
                + (value - valueHigh) * scaleHigh
                + (value - valueHigh) * (scale - scaleHigh);
        return (int) Math.signum(product - Long.parseLong(digits) + lost);
    }

    private static double highHalf(double value) {
        double spread = value * ((1 << 27) + 1);
        return spread - (spread - value);
    }

    /** This number times ten to the {@code places}. */
    public Digits shifted(int places) {
        return new Digits(digits, point + places);
    }

    public Digits roundedHalfUp(int places) {
        return rounded(places, at(point + places) >= '5');
    }

    /** Keeps {@code places} digits after the point, and with {@code up} adds one to the last. */
    public Digits rounded(int places, boolean up) {
        int kept = point + places;
        if (kept >= digits.length()) {
            return this;
        }
        if (!up) {
            return new Digits(digits.substring(0, Math.max(kept, 0)), point);
        }
        int last = kept - 1;
        while (at(last) == '9') {
            last--;
        }
        if (last < 0) {
            return new Digits("1", point - last);
        }
        return new Digits(digits.substring(0, last) + (char) (at(last) + 1), point);
    }

    /** Adds the {@code count} digits before the point, in groups unless {@code groupSize} is 0. */
    public void addWhole(Concat out, int count, int groupSize, char separator) {
        for (int left = count; left > 0; left--) {
            out.add(at(point - left));
            if (groupSize > 0 && left > 1 && (left - 1) % groupSize == 0) {
                out.add(separator);
            }
        }
    }

    public void addFraction(Concat out, int count) {
        for (int i = 0; i < count; i++) {
            out.add(at(point + i));
        }
    }
}
