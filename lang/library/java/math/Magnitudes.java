package java.math;

import racevm.Untracked;
import racevm.Vm;

/**
 * Schoolbook arithmetic on natural numbers. One is an array of 30-bit limbs, lowest first and without
 * zeros on top, so that a product of two limbs and a carry fit a long. No array changes once returned.
 */
@Untracked
final class Magnitudes {
    static final int BITS = 30;
    private static final int MASK = (1 << BITS) - 1;

    /** Work on more limbs than this takes long enough that other threads must get their turns. */
    private static final int MANY_LIMBS = 64;

    private Magnitudes() {}

    /** Takes the bits as unsigned. */
    static int[] of(long value) {
        return trimmed(new int[] {(int) value & MASK, (int) (value >>> BITS) & MASK, (int) (value >>> 2 * BITS)});
    }

    static int[] trimmed(int[] a) {
        int length = a.length;
        while (length > 0 && a[length - 1] == 0) {
            length--;
        }
        if (length == a.length) {
            return a;
        }
        int[] shorter = new int[length];
        Vm.arraycopy(a, 0, shorter, 0, length);
        return shorter;
    }

    private static void shareTime(int[] a) {
        if (a.length > MANY_LIMBS) {
            Vm.switchPoint();
        }
    }

    private static int limb(int[] a, int index) {
        return index >= 0 && index < a.length ? a[index] : 0;
    }

    static int bitLength(int[] a) {
        return a.length == 0 ? 0 : (a.length - 1) * BITS + 32 - Integer.numberOfLeadingZeros(a[a.length - 1]);
    }

    /** The 64 bits from this position up. */
    static long bitsAt(int[] a, int position) {
        int index = position / BITS;
        long bits = limb(a, index) >>> position % BITS;
        for (int filled = BITS - position % BITS; filled < Long.SIZE; filled += BITS) {
            bits |= (long) limb(a, ++index) << filled;
        }
        return bits;
    }

    static int compare(int[] a, int[] b) {
        if (a.length != b.length) {
            return Integer.compare(a.length, b.length);
        }
        int i = a.length - 1;
        while (i >= 0 && a[i] == b[i]) {
            i--;
        }
        return i < 0 ? 0 : Integer.compare(a[i], b[i]);
    }

    /** With a sign of -1 it subtracts. Either way {@code a} must have at least as many limbs. */
    static int[] add(int[] a, int sign, int[] b) {
        int[] sum = new int[a.length + 1];
        int carry = 0;
        for (int i = 0; i < a.length; i++) {
            carry += i < b.length ? a[i] + sign * b[i] : a[i];
            sum[i] = carry & MASK;
            carry >>= BITS;
        }
        sum[a.length] = carry;
        return trimmed(sum);
    }

    static int[] multiply(int[] a, int[] b) {
        if (a.length > b.length) {
            return multiply(b, a);
        }
        int[] product = new int[a.length + b.length];
        for (int i = 0; i < a.length; i++) {
            long factor = a[i];
            long carry = 0;
            for (int j = 0; j < b.length; j++) {
                carry += factor * b[j] + product[i + j];
                product[i + j] = (int) carry & MASK;
                carry >>= BITS;
            }
            product[i + b.length] = (int) carry;
            shareTime(a);
        }
        return trimmed(product);
    }

    static int[] shiftLeft(int[] a, int count) {
        return trimmed(shiftedWithRoom(a, count));
    }

    private static int[] shiftedWithRoom(int[] a, int count) {
        int limbs = count / BITS;
        int bits = count % BITS;
        int[] shifted = new int[a.length + limbs + 1];
        for (int i = 0; i <= a.length; i++) {
            shifted[i + limbs] = (limb(a, i) << bits | limb(a, i - 1) >>> BITS - bits) & MASK;
        }
        return shifted;
    }

    static int[] shiftRight(int[] a, int count) {
        int limbs = count / BITS;
        int bits = count % BITS;
        int[] shifted = new int[Math.max(a.length - limbs, 0)];
        for (int i = 0; i < shifted.length; i++) {
            shifted[i] = (a[i + limbs] >>> bits | limb(a, i + limbs + 1) << BITS - bits) & MASK;
        }
        return trimmed(shifted);
    }

    /** The quotient and the remainder, by Knuth's algorithm D. */
    static int[][] divide(int[] dividend, int[] divisor) {
        if (compare(dividend, divisor) < 0) {
            return new int[][] {new int[0], dividend};
        }
        if (divisor.length == 1) {
            return divideByLimb(dividend, divisor[0]);
        }
        int shift = divisor.length * BITS - bitLength(divisor);
        int[] rest = shiftedWithRoom(dividend, shift);
        int[] by = shiftLeft(divisor, shift);
        int[] quotient = new int[rest.length - by.length];
        for (int at = quotient.length - 1; at >= 0; at--) {
            int top = at + by.length;
            // With the divisor's top bit set, this guess is at most two too large.
            long guess = Math.min((((long) rest[top] << BITS) + rest[top - 1]) / by[by.length - 1], MASK);
            addMultiple(rest, at, by, -guess);
            for (; rest[top] < 0; guess--) {
                addMultiple(rest, at, by, 1);
            }
            quotient[at] = (int) guess;
            shareTime(by);
        }
        return new int[][] {trimmed(quotient), shiftRight(rest, shift)};
    }

    /** The limb above those added to takes the sign. */
    private static void addMultiple(int[] target, int at, int[] b, long factor) {
        long carry = 0;
        for (int i = 0; i < b.length; i++) {
            carry += factor * b[i] + target[at + i];
            target[at + i] = (int) carry & MASK;
            carry >>= BITS;
        }
        target[at + b.length] += (int) carry;
    }

    private static int[][] divideByLimb(int[] a, int divisor) {
        int[] quotient = new int[a.length];
        long rest = 0;
        for (int i = a.length - 1; i >= 0; i--) {
            rest = (rest << BITS) + a[i];
            quotient[i] = (int) (rest / divisor);
            rest %= divisor;
        }
        return new int[][] {trimmed(quotient), of(rest)};
    }

    /** How many digits of this radix a limb always has room for. */
    static int digitsPerLimb(int radix) {
        int digits = 0;
        for (long power = radix; power <= MASK; power *= radix) {
            digits++;
        }
        return digits;
    }

    static int power(int radix, int exponent) {
        return exponent == 0 ? 1 : radix * power(radix, exponent - 1);
    }

    static String text(int[] a, int radix) {
        int group = digitsPerLimb(radix);
        int base = power(radix, group);
        char[] digits = new char[(2 * a.length + 1) * group];
        int start = digits.length;
        do {
            int[][] parts = divideByLimb(a, base);
            a = parts[0];
            for (int i = 0, low = limb(parts[1], 0); i < group; i++, low /= radix) {
                digits[--start] = Character.forDigit(low % radix, radix);
            }
            shareTime(a);
        } while (a.length > 0);
        while (start < digits.length - 1 && digits[start] == '0') {
            start++;
        }
        return new String(digits, start, digits.length - start);
    }

    /** From unsigned bytes, highest first. */
    static int[] ofBytes(byte[] bytes) {
        int[] a = new int[(int) (8L * bytes.length / BITS) + 2];
        for (int i = 0; i < bytes.length; i++) {
            long bits = (bytes[bytes.length - 1 - i] & 0xffL) << 8 * i % BITS;
            a[8 * i / BITS] |= (int) bits & MASK;
            a[8 * i / BITS + 1] |= (int) (bits >> BITS);
        }
        return trimmed(a);
    }
}
