package java.lang;

import racevm.Concat;
import racevm.IntegerText;
import racevm.Mark;
import racevm.Untracked;

/** A boxed long, and functions on longs. */
@Untracked
@Mark.Immutable
public final class Long extends Number implements Comparable<Long> {
    public static final long MIN_VALUE = 0x8000000000000000L;
    public static final long MAX_VALUE = 0x7fffffffffffffffL;
    public static final int SIZE = 64;
    public static final int BYTES = SIZE / 8;

    /** The boxes from -128 to 127, made as they are needed. */
    private static Long[] cache;

    private final long value;

    public Long(long value) {
        this.value = value;
    }

    public Long(String text) {
        value = parseLong(text, 10);
    }

    public static Long valueOf(long value) {
        if (value < -128 || value > 127) {
            return new Long(value);
        }
        if (cache == null) {
            cache = new Long[256];
        }
        Long box = cache[(int) value + 128];
        if (box == null) {
            box = new Long(value);
            cache[(int) value + 128] = box;
        }
        return box;
    }

    public static Long valueOf(String text) {
        return valueOf(parseLong(text, 10));
    }

    public static Long valueOf(String text, int radix) {
        return valueOf(parseLong(text, radix));
    }

    public static long parseLong(String text) {
        return parseLong(text, 10);
    }

    public static long parseLong(String text, int radix) {
        return IntegerText.parse(text, radix, MAX_VALUE);
    }

    public static Long decode(String text) {
        return valueOf(IntegerText.decode(text, MAX_VALUE));
    }

    public static Long getLong(String property) {
        return getLong(property, null);
    }

    public static Long getLong(String property, long fallback) {
        return getLong(property, valueOf(fallback));
    }

    public static Long getLong(String property, Long fallback) {
        try {
            String text = System.getProperty(property);
            return text == null ? fallback : decode(text);
        } catch (IllegalArgumentException | NullPointerException unusable) {
            return fallback;
        }
    }

    @Override
    public byte byteValue() {
        return (byte) value;
    }

    @Override
    public short shortValue() {
        return (short) value;
    }

    @Override
    public int intValue() {
        return (int) value;
    }

    @Override
    public long longValue() {
        return value;
    }

    @Override
    public float floatValue() {
        return value;
    }

    @Override
    public double doubleValue() {
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Long && ((Long) other).value == value;
    }

    @Override
    public int hashCode() {
        return hashCode(value);
    }

    @Override
    public int compareTo(Long other) {
        return compare(value, other.value);
    }

    @Override
    public String toString() {
        return toString(value);
    }

    public static String toString(long value) {
        return new Concat().add(value).finish();
    }

    public static String toString(long value, int radix) {
        return IntegerText.signed(value, radix);
    }

    public static String toUnsignedString(long value) {
        return IntegerText.unsigned(value, 10);
    }

    public static String toHexString(long value) {
        return IntegerText.unsigned(value, 16);
    }

    public static String toOctalString(long value) {
        return IntegerText.unsigned(value, 8);
    }

    public static String toBinaryString(long value) {
        return IntegerText.unsigned(value, 2);
    }

    public static String toUnsignedString(long value, int radix) {
        return IntegerText.unsigned(value, radix);
    }

    public static int hashCode(long value) {
        return (int) (value ^ (value >>> 32));
    }

    public static int compare(long x, long y) {
        return x < y ? -1 : x > y ? 1 : 0;
    }

    public static int compareUnsigned(long x, long y) {
        return compare(x ^ MIN_VALUE, y ^ MIN_VALUE);
    }

    public static long sum(long x, long y) {
        return x + y;
    }

    public static long max(long x, long y) {
        return x >= y ? x : y;
    }

    public static long min(long x, long y) {
        return x <= y ? x : y;
    }

    public static int signum(long value) {
        return compare(value, 0);
    }

    public static long divideUnsigned(long x, long y) {
        if (y < 0) {
            return compareUnsigned(x, y) < 0 ? 0 : 1;
        }
        // Halving makes the dividend positive, and leaves the quotient at most one too small.
        long quotient = (x >>> 1) / y * 2;
        return compareUnsigned(x - quotient * y, y) < 0 ? quotient : quotient + 1;
    }

    public static int bitCount(long value) {
        int count = 0;
        for (long rest = value; rest != 0; rest &= rest - 1) {
            count++;
        }
        return count;
    }

    public static int numberOfLeadingZeros(long value) {
        int zeros = SIZE;
        long rest = value;
        for (int step = SIZE / 2; step > 0; step /= 2) {
            if (rest >>> step != 0) {
                rest >>>= step;
                zeros -= step;
            }
        }
        return zeros - (int) rest;
    }

    public static long reverse(long value) {
        return reverseGroups(value, 1);
    }

    public static long reverseBytes(long value) {
        return reverseGroups(value, 8);
    }

    private static long reverseGroups(long value, int width) {
        long reversed = 0;
        for (int shift = 0; shift < SIZE; shift += width) {
            reversed = (reversed << width) | ((value >>> shift) & ((1 << width) - 1));
        }
        return reversed;
    }

    public static long remainderUnsigned(long x, long y) {
        return x - divideUnsigned(x, y) * y;
    }

    public static int numberOfTrailingZeros(long value) {
        return value == 0 ? SIZE : SIZE - 1 - numberOfLeadingZeros(value & -value);
    }

    public static long highestOneBit(long value) {
        return value == 0 ? 0 : 1L << (SIZE - 1 - numberOfLeadingZeros(value));
    }

    public static long lowestOneBit(long value) {
        return value & -value;
    }

    public static long rotateLeft(long value, int distance) {
        return (value << distance) | (value >>> (SIZE - distance));
    }

    public static long rotateRight(long value, int distance) {
        return rotateLeft(value, SIZE - distance);
    }

    public static long compress(long value, long mask) {
        long packed = 0;
        for (long bit = 1; mask != 0; bit <<= 1, mask &= mask - 1) {
            packed |= (value & lowestOneBit(mask)) != 0 ? bit : 0;
        }
        return packed;
    }

    public static long expand(long value, long mask) {
        long spread = 0;
        for (; mask != 0; value >>>= 1, mask &= mask - 1) {
            spread |= (value & 1) != 0 ? lowestOneBit(mask) : 0;
        }
        return spread;
    }
}
