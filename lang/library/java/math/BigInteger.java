package java.math;

import java.util.Random;
import java.util.function.IntBinaryOperator;
import racevm.BigNumber;
import racevm.Digits;
import racevm.Tracked;
import racevm.Untracked;

@Untracked
public class BigInteger extends Number implements Comparable<BigInteger>, BigNumber {
    public static final BigInteger ZERO = valueOf(0);
    public static final BigInteger ONE = valueOf(1);
    public static final BigInteger TWO = valueOf(2);
    public static final BigInteger TEN = valueOf(10);

    private final int sign;
    private final int[] magnitude;

    private BigInteger(int[] magnitude, int sign) {
        this.sign = magnitude.length == 0 ? 0 : sign;
        this.magnitude = magnitude;
    }

    private BigInteger(BigInteger same) {
        this(same.magnitude, same.sign);
    }

    public BigInteger(String text) {
        this(text, 10);
    }

    public BigInteger(String text, int radix) {
        this(parse(text, radix));
    }

    public BigInteger(byte[] twosComplement) {
        this(ofSignedBytes(Tracked.copyOf(twosComplement, 0, twosComplement.length)));
    }

    public BigInteger(int sign, byte[] magnitude) {
        this(Magnitudes.ofBytes(Tracked.copyOf(magnitude, 0, magnitude.length)), sign);
        if (sign < -1 || sign > 1) {
            throw new NumberFormatException("Invalid signum value");
        }
        if (sign == 0 && this.magnitude.length > 0) {
            throw new NumberFormatException("signum-magnitude mismatch");
        }
    }

    public BigInteger(int bits, Random random) {
        this(randomMagnitude(bits, random), 1);
    }

    public static BigInteger valueOf(long value) {
        return new BigInteger(Magnitudes.of(Math.abs(value)), Long.signum(value));
    }

    private static BigInteger parse(String text, int radix) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw new NumberFormatException("Radix out of range");
        }
        if (text.lastIndexOf('-') > 0 || text.lastIndexOf('+') > 0) {
            throw new NumberFormatException("Illegal embedded sign character");
        }
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        if (start == text.length()) {
            throw new NumberFormatException("Zero length BigInteger");
        }
        int group = Magnitudes.digitsPerLimb(radix);
        BigInteger base = valueOf(Magnitudes.power(radix, group));
        BigInteger value = valueOf(0);
        for (int end = start + (text.length() - start - 1) % group + 1; start < text.length(); start = end, end += group) {
            value = value.multiply(base).add(valueOf(Integer.parseInt(text.substring(start, end), radix)));
        }
        return text.startsWith("-") ? value.negate() : value;
    }

    private static BigInteger ofSignedBytes(byte[] bytes) {
        if (bytes.length == 0) {
            throw new NumberFormatException("Zero length BigInteger");
        }
        BigInteger unsigned = new BigInteger(Magnitudes.ofBytes(bytes), 1);
        return bytes[0] < 0 ? unsigned.subtract(ONE.shiftLeft(8 * bytes.length)) : unsigned;
    }

    private static int[] randomMagnitude(int bits, Random random) {
        if (bits < 0) {
            throw new IllegalArgumentException("numBits must be non-negative");
        }
        byte[] bytes = new byte[(int) ((bits + 7L) / 8)];
        if (bits > 0) {
            random.nextBytes(bytes);
            bytes[0] &= 0xff >> (-bits & 7);
        }
        return Magnitudes.ofBytes(bytes);
    }

    // Arithmetic

    public BigInteger add(BigInteger other) {
        BigInteger larger = Magnitudes.compare(magnitude, other.magnitude) >= 0 ? this : other;
        BigInteger smaller = larger == this ? other : this;
        return new BigInteger(Magnitudes.add(larger.magnitude, sign * other.sign, smaller.magnitude), larger.sign);
    }

    public BigInteger subtract(BigInteger other) {
        return add(other.negate());
    }

    public BigInteger multiply(BigInteger other) {
        return new BigInteger(Magnitudes.multiply(magnitude, other.magnitude), sign * other.sign);
    }

    public BigInteger[] divideAndRemainder(BigInteger divisor) {
        if (divisor.sign == 0) {
            throw new ArithmeticException("BigInteger divide by zero");
        }
        int[][] parts = Magnitudes.divide(magnitude, divisor.magnitude);
        return new BigInteger[] {new BigInteger(parts[0], sign * divisor.sign), new BigInteger(parts[1], sign)};
    }

    public BigInteger divide(BigInteger divisor) {
        return divideAndRemainder(divisor)[0];
    }

    public BigInteger remainder(BigInteger divisor) {
        return divideAndRemainder(divisor)[1];
    }

    public BigInteger mod(BigInteger modulus) {
        if (modulus.sign <= 0) {
            throw new ArithmeticException("BigInteger: modulus not positive");
        }
        BigInteger rest = remainder(modulus);
        return rest.sign < 0 ? rest.add(modulus) : rest;
    }

    public BigInteger pow(int exponent) {
        if (exponent < 0) {
            throw new ArithmeticException("Negative exponent");
        }
        if ((Magnitudes.bitLength(magnitude) - 1L) * exponent >= Integer.MAX_VALUE) {
            throw new ArithmeticException("BigInteger would overflow supported range");
        }
        BigInteger power = ONE;
        for (int bit = Integer.highestOneBit(exponent); bit != 0; bit >>= 1) {
            power = power.multiply(power);
            power = (exponent & bit) == 0 ? power : power.multiply(this);
        }
        return power;
    }

    public BigInteger modPow(BigInteger exponent, BigInteger modulus) {
        BigInteger base = exponent.sign < 0 ? modInverse(modulus) : mod(modulus);
        BigInteger power = ONE.mod(modulus);
        for (int bit = Magnitudes.bitLength(exponent.magnitude) - 1; bit >= 0; bit--) {
            power = power.multiply(power).mod(modulus);
            power = (Magnitudes.bitsAt(exponent.magnitude, bit) & 1) == 0 ? power : power.multiply(base).mod(modulus);
        }
        return power;
    }

    public BigInteger modInverse(BigInteger modulus) {
        BigInteger rest = mod(modulus), lastRest = modulus, factor = ONE, lastFactor = ZERO;
        while (rest.sign != 0) {
            BigInteger[] parts = lastRest.divideAndRemainder(rest);
            BigInteger nextFactor = lastFactor.subtract(parts[0].multiply(factor));
            lastRest = rest;
            rest = parts[1];
            lastFactor = factor;
            factor = nextFactor;
        }
        if (!lastRest.equals(ONE)) {
            throw new ArithmeticException("BigInteger not invertible.");
        }
        return lastFactor.mod(modulus);
    }

    public BigInteger gcd(BigInteger other) {
        BigInteger a = abs();
        for (BigInteger b = other.abs(); b.sign != 0; ) {
            BigInteger rest = a.remainder(b);
            a = b;
            b = rest;
        }
        return a;
    }

    public BigInteger sqrt() {
        if (sign < 0) {
            throw new ArithmeticException("Negative BigInteger");
        }
        BigInteger root = ONE.shiftLeft((bitLength() + 1) / 2);
        while (root.multiply(root).compareTo(this) > 0) {
            root = root.add(divide(root)).shiftRight(1);
        }
        return root;
    }

    public BigInteger negate() {
        return new BigInteger(magnitude, -sign);
    }

    public BigInteger abs() {
        return sign < 0 ? negate() : this;
    }

    public int signum() {
        return sign;
    }

    public BigInteger min(BigInteger other) {
        return compareTo(other) < 0 ? this : other;
    }

    public BigInteger max(BigInteger other) {
        return compareTo(other) > 0 ? this : other;
    }

    // Primes

    /** Miller and Rabin's test with the primes up to 41, which is exact below 2^81. */
    public boolean isProbablePrime(int certainty) {
        BigInteger number = abs();
        if (certainty <= 0 || number.bitLength() < 2) {
            return certainty <= 0;
        }
        int[] witnesses = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41};
        for (int witness : witnesses) {
            if (number.remainder(valueOf(witness)).sign == 0) {
                return number.equals(valueOf(witness));
            }
        }
        BigInteger minusOne = number.subtract(ONE);
        int twos = minusOne.getLowestSetBit();
        for (int witness : witnesses) {
            BigInteger power = valueOf(witness).modPow(minusOne.shiftRight(twos), number);
            boolean passes = power.equals(ONE);
            for (int i = 0; i < twos && !passes; i++, power = power.multiply(power).mod(number)) {
                passes = power.equals(minusOne);
            }
            if (!passes) {
                return false;
            }
        }
        return true;
    }

    public BigInteger nextProbablePrime() {
        if (sign < 0) {
            throw new ArithmeticException("start < 0: " + this);
        }
        BigInteger candidate = add(ONE);
        while (!candidate.isProbablePrime(1)) {
            candidate = candidate.add(ONE);
        }
        return candidate;
    }

    public static BigInteger probablePrime(int bits, Random random) {
        if (bits < 2) {
            throw new ArithmeticException("bitLength < 2");
        }
        BigInteger candidate;
        do {
            candidate = new BigInteger(bits, random).setBit(bits - 1);
        } while (!candidate.isProbablePrime(1));
        return candidate;
    }

    // Bits, as in two's complement

    public BigInteger shiftLeft(int count) {
        return count < 0 ? shiftRight(-Math.max(count, -Integer.MAX_VALUE))
                : new BigInteger(Magnitudes.shiftLeft(magnitude, count), sign);
    }

    public BigInteger shiftRight(int count) {
        if (count < 0) {
            return shiftLeft(Math.negateExact(count));
        }
        return sign < 0 ? not().shiftRight(count).not() : new BigInteger(Magnitudes.shiftRight(magnitude, count), 1);
    }

    public BigInteger not() {
        return add(ONE).negate();
    }

    public BigInteger and(BigInteger other) {
        return bytewise(other, (a, b) -> a & b);
    }

    public BigInteger or(BigInteger other) {
        return bytewise(other, (a, b) -> a | b);
    }

    public BigInteger xor(BigInteger other) {
        return bytewise(other, (a, b) -> a ^ b);
    }

    public BigInteger andNot(BigInteger other) {
        return and(other.not());
    }

    private BigInteger bytewise(BigInteger other, IntBinaryOperator operator) {
        int length = Math.max(bitLength(), other.bitLength()) / 8 + 1;
        byte[] own = bytes(length);
        byte[] theirs = other.bytes(length);
        for (int i = 0; i < length; i++) {
            own[i] = (byte) operator.applyAsInt(own[i], theirs[i]);
        }
        return ofSignedBytes(own);
    }

    private static int address(int position) {
        if (position < 0) {
            throw new ArithmeticException("Negative bit address");
        }
        return position;
    }

    public boolean testBit(int position) {
        return sign < 0 ? !not().testBit(position) : (Magnitudes.bitsAt(magnitude, address(position)) & 1) != 0;
    }

    public BigInteger setBit(int position) {
        return or(ONE.shiftLeft(address(position)));
    }

    public BigInteger clearBit(int position) {
        return andNot(ONE.shiftLeft(address(position)));
    }

    public BigInteger flipBit(int position) {
        return xor(ONE.shiftLeft(address(position)));
    }

    public int getLowestSetBit() {
        for (int i = 0; i < magnitude.length; i++) {
            if (magnitude[i] != 0) {
                return i * Magnitudes.BITS + Integer.numberOfTrailingZeros(magnitude[i]);
            }
        }
        return -1;
    }

    /** The bits that differ from the sign bit. */
    private int[] significantBits() {
        return sign < 0 ? not().magnitude : magnitude;
    }

    public int bitLength() {
        return Magnitudes.bitLength(significantBits());
    }

    public int bitCount() {
        int count = 0;
        for (int limb : significantBits()) {
            count += Integer.bitCount(limb);
        }
        return count;
    }

    // Conversions

    public byte[] toByteArray() {
        return bytes(bitLength() / 8 + 1);
    }

    private byte[] bytes(int length) {
        int[] bits = significantBits();
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[length - 1 - i] = (byte) (Magnitudes.bitsAt(bits, 8 * i) ^ sign >> 1);
        }
        return bytes;
    }

    @Override
    public int intValue() {
        return (int) longValue();
    }

    @Override
    public long longValue() {
        return sign * Magnitudes.bitsAt(magnitude, 0);
    }

    public int intValueExact() {
        return (int) exactly(Integer.SIZE, "int");
    }

    public long longValueExact() {
        return exactly(Long.SIZE, "long");
    }

    private long exactly(int bits, String type) {
        if (bitLength() >= bits) {
            throw new ArithmeticException("BigInteger out of " + type + " range");
        }
        return longValue();
    }

    @Override
    public float floatValue() {
        return Float.parseFloat(toString());
    }

    @Override
    public double doubleValue() {
        return bitLength() < Long.SIZE ? longValue() : Double.parseDouble(toString());
    }

    @Override
    public int compareTo(BigInteger other) {
        return sign != other.sign ? Integer.compare(sign, other.sign) : sign * Magnitudes.compare(magnitude, other.magnitude);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BigInteger number && compareTo(number) == 0;
    }

    /** Over 32-bit words from the top, so that hash tables have the order that they have in Java. */
    @Override
    public int hashCode() {
        int hash = 0;
        for (int word = (Magnitudes.bitLength(magnitude) - 1) / 32; word >= 0; word--) {
            hash = 31 * hash + (int) Magnitudes.bitsAt(magnitude, 32 * word);
        }
        return hash * sign;
    }

    @Override
    public String toString() {
        return toString(10);
    }

    public String toString(int radix) {
        String digits = formatMagnitude(radix < Character.MIN_RADIX || radix > Character.MAX_RADIX ? 10 : radix);
        return sign < 0 ? "-" + digits : digits;
    }

    @Override
    public Digits formatDigits() {
        return Digits.of(formatMagnitude(10), 0);
    }

    @Override
    public String formatMagnitude(int radix) {
        return Magnitudes.text(magnitude, radix);
    }
}
