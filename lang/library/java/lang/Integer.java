package java.lang;

import racevm.Concat;
import racevm.IntegerText;
import racevm.Mark;
import racevm.Untracked;

/** A boxed int, and functions on ints. */
@Untracked
@Mark.Immutable
public final class Integer extends Number implements Comparable<Integer> {
    public static final int MIN_VALUE = 0x80000000;
    public static final int MAX_VALUE = 0x7fffffff;
    public static final int SIZE = 32;
    public static final int BYTES = SIZE / 8;

    /** The boxes from -128 to 127, made as they are needed. */
    private static Integer[] cache;

    private final int value;

    public Integer(int value) {
        this.value = value;
    }

    public Integer(String text) {
        value = parseInt(text, 10);
    }

    public static Integer valueOf(int value) {
        if (value < -128 || value > 127) {
            return new Integer(value);
        }
        if (cache == null) {
            cache = new Integer[256];
        }
        Integer box = cache[value + 128];
        if (box == null) {
            box = new Integer(value);
            cache[value + 128] = box;
        }
        return box;
    }

    public static Integer valueOf(String text) {
        return valueOf(parseInt(text, 10));
    }

    public static Integer valueOf(String text, int radix) {
        return valueOf(parseInt(text, radix));
    }

    public static int parseInt(String text) {
        return parseInt(text, 10);
    }

    public static int parseInt(String text, int radix) {
        return (int) IntegerText.parse(text, radix, MAX_VALUE);
    }

    public static Integer decode(String text) {
        return valueOf((int) IntegerText.decode(text, MAX_VALUE));
    }

    public static Integer getInteger(String property) {
        return getInteger(property, null);
    }

    public static Integer getInteger(String property, int fallback) {
        return getInteger(property, valueOf(fallback));
    }

    public static Integer getInteger(String property, Integer fallback) {
        try {
            String text = System.getProperty(property);
            return text == null ? fallback : decode(text);
        } catch (IllegalArgumentException | NullPointerException unusable) {
            return fallback;
        }
    }

    public static int parseUnsignedInt(String text) {
        return parseUnsignedInt(text, 10);
    }

    public static int parseUnsignedInt(String text, int radix) {
        return IntegerText.parseUnsignedInt(text, radix);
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
        return value;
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
        return other instanceof Integer && ((Integer) other).value == value;
    }

    @Override
    public int hashCode() {
        return value;
    }

    @Override
    public int compareTo(Integer other) {
        return compare(value, other.value);
    }

    @Override
    public String toString() {
        return toString(value);
    }

    public static String toString(int value) {
        return new Concat().add(value).finish();
    }

    public static String toString(int value, int radix) {
        return IntegerText.signed(value, radix);
    }

    public static String toUnsignedString(int value) {
        return IntegerText.unsigned(toUnsignedLong(value), 10);
    }

    public static String toHexString(int value) {
        return IntegerText.unsigned(toUnsignedLong(value), 16);
    }

    public static String toOctalString(int value) {
        return IntegerText.unsigned(toUnsignedLong(value), 8);
    }

    public static String toBinaryString(int value) {
        return IntegerText.unsigned(toUnsignedLong(value), 2);
    }

    public static String toUnsignedString(int value, int radix) {
        return IntegerText.unsigned(toUnsignedLong(value), radix);
    }

    public static int hashCode(int value) {
        return value;
    }

    public static int compare(int x, int y) {
        return x < y ? -1 : x > y ? 1 : 0;
    }

    public static int compareUnsigned(int x, int y) {
        return compare(x ^ MIN_VALUE, y ^ MIN_VALUE);
    }

    public static int sum(int x, int y) {
        return x + y;
    }

    public static int max(int x, int y) {
        return x >= y ? x : y;
    }

    public static int min(int x, int y) {
        return x <= y ? x : y;
    }

    public static int signum(int value) {
        return compare(value, 0);
    }

    public static long toUnsignedLong(int value) {
        return value & 0xffffffffL;
    }

    public static int divideUnsigned(int x, int y) {
        return (int) (toUnsignedLong(x) / toUnsignedLong(y));
    }

    public static int bitCount(int value) {
        return Long.bitCount(toUnsignedLong(value));
    }

    public static int numberOfLeadingZeros(int value) {
        return Long.numberOfLeadingZeros(toUnsignedLong(value)) - 32;
    }

    public static int reverse(int value) {
        return (int) (Long.reverse(value) >>> 32);
    }

    public static int reverseBytes(int value) {
        return (int) (Long.reverseBytes(value) >>> 32);
    }

    public static int remainderUnsigned(int x, int y) {
        return x - divideUnsigned(x, y) * y;
    }

    public static int numberOfTrailingZeros(int value) {
        return value == 0 ? SIZE : SIZE - 1 - numberOfLeadingZeros(value & -value);
    }

    public static int highestOneBit(int value) {
        return value == 0 ? 0 : 1 << (SIZE - 1 - numberOfLeadingZeros(value));
    }

    public static int lowestOneBit(int value) {
        return value & -value;
    }

    public static int rotateLeft(int value, int distance) {
        return (value << distance) | (value >>> (SIZE - distance));
    }

    public static int rotateRight(int value, int distance) {
        return rotateLeft(value, SIZE - distance);
    }

    public static int compress(int value, int mask) {
        return (int) Long.compress(value, toUnsignedLong(mask));
    }

    public static int expand(int value, int mask) {
        return (int) Long.expand(value, toUnsignedLong(mask));
    }
}
