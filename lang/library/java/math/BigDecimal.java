package java.math;

import racevm.BigNumber;
import racevm.Digits;
import racevm.Untracked;

/** An integer divided by ten to the power of a scale. */
@Untracked
public class BigDecimal extends Number implements Comparable<BigDecimal>, BigNumber {
    public static final BigDecimal ZERO = valueOf(0);
    public static final BigDecimal ONE = valueOf(1);
    public static final BigDecimal TWO = valueOf(2);
    public static final BigDecimal TEN = valueOf(10);

    /** The ordinals of {@link RoundingMode}. */
    public static final int ROUND_UP = 0, ROUND_DOWN = 1, ROUND_CEILING = 2, ROUND_FLOOR = 3, ROUND_HALF_UP = 4,
            ROUND_HALF_DOWN = 5, ROUND_HALF_EVEN = 6, ROUND_UNNECESSARY = 7;

    private final BigInteger unscaled;
    private final int scale;

    public BigDecimal(BigInteger unscaled, int scale) {
        this.unscaled = unscaled;
        this.scale = scale;
    }

    private BigDecimal(BigDecimal same) {
        this(same.unscaled, same.scale);
    }

    public BigDecimal(BigInteger value) {
        this(value, 0);
    }

    public BigDecimal(int value) {
        this((long) value);
    }

    public BigDecimal(long value) {
        this(BigInteger.valueOf(value));
    }

    public BigDecimal(double value) {
        this(exactly(value));
    }

    public BigDecimal(String text) {
        this(parse(text));
    }

    public static BigDecimal valueOf(long value) {
        return new BigDecimal(value);
    }

    public static BigDecimal valueOf(long unscaled, int scale) {
        return new BigDecimal(BigInteger.valueOf(unscaled), scale);
    }

    public static BigDecimal valueOf(double value) {
        return parse(Double.toString(value));
    }

    private static BigDecimal exactly(double value) {
        if (!Double.isFinite(value)) {
            throw new NumberFormatException("Infinite or NaN");
        }
        int twos = 0;
        for (; value != Math.rint(value); twos--) {
            value *= 2;
        }
        for (; Math.abs(value) >= Long.MAX_VALUE; twos++) {
            value /= 2;
        }
        BigInteger whole = BigInteger.valueOf((long) value);
        return twos >= 0 ? new BigDecimal(whole.shiftLeft(twos))
                : new BigDecimal(whole.multiply(BigInteger.valueOf(5).pow(-twos)), -twos);
    }

    private static BigDecimal parse(String text) {
        int mark = Math.max(text.indexOf('e'), text.indexOf('E'));
        String mantissa = mark < 0 ? text : text.substring(0, mark);
        int point = mantissa.indexOf('.');
        for (int i = 0; i < mantissa.length(); i++) {
            char c = mantissa.charAt(i);
            if (c == '.' && i != point) {
                throw new NumberFormatException("Character array contains more than one decimal point.");
            }
            if (c != '.' && !Character.isDigit(c) && (i > 0 || c != '-' && c != '+')) {
                throw new NumberFormatException("Character " + c + " is neither a decimal digit number, decimal point,"
                        + " nor \"e\" notation exponential mark.");
            }
        }
        int exponent = mark < 0 ? 0 : Integer.parseInt(text.substring(mark + 1));
        int places = point < 0 ? 0 : mantissa.length() - point - 1;
        return new BigDecimal(new BigInteger(mantissa.replace(".", "")), places - exponent);
    }

    /** The unscaled value for a scale that is no smaller. */
    private BigInteger unscaledFor(int finer) {
        return finer == scale ? unscaled : unscaled.multiply(BigInteger.TEN.pow(finer - scale));
    }

    // Arithmetic

    public BigDecimal add(BigDecimal other) {
        int finer = Math.max(scale, other.scale);
        return new BigDecimal(unscaledFor(finer).add(other.unscaledFor(finer)), finer);
    }

    public BigDecimal add(BigDecimal other, MathContext context) {
        return add(other).round(context);
    }

    public BigDecimal subtract(BigDecimal other) {
        return add(other.negate());
    }

    public BigDecimal subtract(BigDecimal other, MathContext context) {
        return subtract(other).round(context);
    }

    public BigDecimal multiply(BigDecimal other) {
        return new BigDecimal(unscaled.multiply(other.unscaled), scale + other.scale);
    }

    public BigDecimal multiply(BigDecimal other, MathContext context) {
        return multiply(other).round(context);
    }

    public BigDecimal pow(int exponent) {
        if (exponent < 0 || exponent > 999_999_999) {
            throw new ArithmeticException("Invalid operation");
        }
        return new BigDecimal(unscaled.pow(exponent), Math.multiplyExact(scale, exponent));
    }

    public BigDecimal divide(BigDecimal divisor, int places, RoundingMode mode) {
        if (divisor.signum() == 0) {
            throw new ArithmeticException("/ by zero");
        }
        int finer = Math.max(scale, divisor.scale + places);
        BigInteger by = divisor.unscaledFor(finer - places);
        BigInteger[] parts = unscaledFor(finer).divideAndRemainder(by);
        int sign = signum() * divisor.signum();
        int againstHalf = parts[1].abs().shiftLeft(1).compareTo(by.abs());
        boolean awayFromZero = parts[1].signum() != 0 && switch (mode) {
            case UP -> true;
            case DOWN -> false;
            case CEILING -> sign > 0;
            case FLOOR -> sign < 0;
            case HALF_UP -> againstHalf >= 0;
            case HALF_DOWN -> againstHalf > 0;
            case HALF_EVEN -> againstHalf > 0 || againstHalf == 0 && parts[0].testBit(0);
            case UNNECESSARY -> throw new ArithmeticException("Rounding necessary");
        };
        return new BigDecimal(awayFromZero ? parts[0].add(BigInteger.valueOf(sign)) : parts[0], places);
    }

    public BigDecimal divide(BigDecimal divisor, int places, int mode) {
        return divide(divisor, places, RoundingMode.valueOf(mode));
    }

    public BigDecimal divide(BigDecimal divisor, RoundingMode mode) {
        return divide(divisor, scale, mode);
    }

    public BigDecimal divide(BigDecimal divisor, int mode) {
        return divide(divisor, scale, mode);
    }

    public BigDecimal divide(BigDecimal divisor) {
        checkDivisor(divisor);
        // A quotient that ends needs no more places than the divisor has factors of two or five.
        int natural = scale - divisor.scale;
        BigDecimal quotient = divide(divisor, natural + divisor.unscaled.bitLength(), RoundingMode.DOWN);
        if (quotient.multiply(divisor).compareTo(this) != 0) {
            throw new ArithmeticException("Non-terminating decimal expansion; no exact representable decimal result.");
        }
        return quotient.strippedDownTo(natural);
    }

    public BigDecimal divide(BigDecimal divisor, MathContext context) {
        if (context.getPrecision() == 0 || signum() == 0) {
            return divide(divisor);
        }
        checkDivisor(divisor);
        int natural = scale - divisor.scale;
        BigDecimal leading = new BigDecimal(unscaled.abs(), precision());
        int carried = leading.compareTo(new BigDecimal(divisor.unscaled.abs(), divisor.precision())) >= 0 ? 1 : 0;
        int places = natural + context.getPrecision() - (precision() - divisor.precision() + carried);
        BigDecimal quotient = divide(divisor, places, context.getRoundingMode()).round(context);
        return quotient.multiply(divisor).compareTo(this) == 0 ? quotient.strippedDownTo(natural) : quotient;
    }

    private void checkDivisor(BigDecimal divisor) {
        if (divisor.signum() == 0) {
            throw new ArithmeticException(signum() == 0 ? "Division undefined" : "Division by zero");
        }
    }

    public BigDecimal negate() {
        return new BigDecimal(unscaled.negate(), scale);
    }

    public BigDecimal abs() {
        return signum() < 0 ? negate() : this;
    }

    public BigDecimal min(BigDecimal other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public BigDecimal max(BigDecimal other) {
        return compareTo(other) >= 0 ? this : other;
    }

    // Scale and rounding

    public int signum() {
        return unscaled.signum();
    }

    public int scale() {
        return scale;
    }

    public int precision() {
        return unscaled.formatMagnitude(10).length();
    }

    public BigInteger unscaledValue() {
        return unscaled;
    }

    public BigDecimal setScale(int places) {
        return setScale(places, RoundingMode.UNNECESSARY);
    }

    public BigDecimal setScale(int places, int mode) {
        return divide(ONE, places, mode);
    }

    public BigDecimal setScale(int places, RoundingMode mode) {
        return divide(ONE, places, mode);
    }

    public BigDecimal round(MathContext context) {
        int surplus = context.getPrecision() == 0 ? 0 : precision() - context.getPrecision();
        // Rounding up may add a digit.
        return surplus <= 0 ? this : setScale(scale - surplus, context.getRoundingMode()).round(context);
    }

    public BigDecimal movePointLeft(int places) {
        BigDecimal moved = new BigDecimal(unscaled, scale + places);
        return places == 0 || moved.scale >= 0 ? moved : moved.setScale(0);
    }

    public BigDecimal movePointRight(int places) {
        return movePointLeft(-places);
    }

    public BigDecimal stripTrailingZeros() {
        return signum() == 0 ? ZERO : strippedDownTo(Integer.MIN_VALUE);
    }

    private BigDecimal strippedDownTo(int coarsest) {
        BigInteger digits = unscaled;
        int places = scale;
        for (; places > coarsest && digits.remainder(BigInteger.TEN).signum() == 0; places--) {
            digits = digits.divide(BigInteger.TEN);
        }
        return new BigDecimal(digits, places);
    }

    // Conversions

    public BigInteger toBigInteger() {
        return setScale(0, RoundingMode.DOWN).unscaled;
    }

    @Override
    public int intValue() {
        return (int) longValue();
    }

    @Override
    public long longValue() {
        return toBigInteger().longValue();
    }

    @Override
    public float floatValue() {
        return Float.parseFloat(toString());
    }

    @Override
    public double doubleValue() {
        return Double.parseDouble(toString());
    }

    @Override
    public int compareTo(BigDecimal other) {
        return subtract(other).signum();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BigDecimal number && scale == number.scale && unscaled.equals(number.unscaled);
    }

    @Override
    public int hashCode() {
        return 31 * unscaled.hashCode() + scale;
    }

    public String toPlainString() {
        if (scale <= 0) {
            return unscaledFor(0).toString();
        }
        String digits = unscaled.formatMagnitude(10);
        digits = "0".repeat(Math.max(scale + 1 - digits.length(), 0)) + digits;
        int point = digits.length() - scale;
        return (signum() < 0 ? "-" : "") + digits.substring(0, point) + "." + digits.substring(point);
    }

    @Override
    public String toString() {
        int places = precision() - 1;
        long exponent = (long) places - scale;
        if (scale >= 0 && exponent >= -6) {
            return toPlainString();
        }
        return new BigDecimal(unscaled, places).toPlainString() + (exponent < 0 ? "E" : "E+") + exponent;
    }

    @Override
    public Digits formatDigits() {
        return Digits.of(unscaled.formatMagnitude(10), scale);
    }

    @Override
    public String formatMagnitude(int radix) {
        return null;
    }
}
