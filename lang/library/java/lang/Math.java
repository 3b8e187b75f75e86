package java.lang;

import java.util.Random;
import racevm.Preemptible;
import racevm.Untracked;
import racevm.Vm;

/** Numeric functions. */
@Untracked
public final class Math {
    public static final double E = 2.718281828459045;
    public static final double PI = 3.141592653589793;
    public static final double TAU = 2 * PI;

    private static Random generator;

    private Math() {}

    public static int abs(int x) {
        return x < 0 ? -x : x;
    }

    public static int max(int x, int y) {
        return x >= y ? x : y;
    }

    public static int min(int x, int y) {
        return x <= y ? x : y;
    }

    public static int floorDiv(int x, int y) {
        return x % y != 0 && (x < 0) != (y < 0) ? x / y - 1 : x / y;
    }

    public static int floorMod(int x, int y) {
        int rest = x % y;
        return rest != 0 && (rest < 0) != (y < 0) ? rest + y : rest;
    }

    public static int ceilDiv(int x, int y) {
        return (int) ceilDiv((long) x, (long) y);
    }

    public static int ceilMod(int x, int y) {
        return x - ceilDiv(x, y) * y;
    }

    public static int clamp(long value, int min, int max) {
        return (int) clamp(value, (long) min, (long) max);
    }

    public static int divideExact(int x, int y) {
        return toIntExact((long) x / y);
    }

    public static int floorDivExact(int x, int y) {
        return toIntExact(floorDiv((long) x, y));
    }

    public static int ceilDivExact(int x, int y) {
        return toIntExact(ceilDiv((long) x, y));
    }

    public static int powExact(int x, int exponent) {
        if (requireNatural(exponent) == 0) {
            return 1;
        }
        int half = powExact(x, exponent / 2);
        return multiplyExact(multiplyExact(half, half), exponent % 2 == 0 ? 1 : x);
    }

    public static int addExact(int x, int y) {
        return toIntExact((long) x + y);
    }

    public static int subtractExact(int x, int y) {
        return toIntExact((long) x - y);
    }

    public static int multiplyExact(int x, int y) {
        return toIntExact((long) x * y);
    }

    public static int toIntExact(long x) {
        if (x < Integer.MIN_VALUE || x > Integer.MAX_VALUE) {
            throw new ArithmeticException("integer overflow");
        }
        return (int) x;
    }

    public static int incrementExact(int x) {
        return addExact(x, 1);
    }

    public static int decrementExact(int x) {
        return subtractExact(x, 1);
    }

    public static int negateExact(int x) {
        return subtractExact(0, x);
    }

    public static int absExact(int x) {
        if (x == Integer.MIN_VALUE) {
            throw new ArithmeticException("Overflow to represent absolute value of Integer.MIN_VALUE");
        }
        return abs(x);
    }

    public static long abs(long x) {
        return x < 0 ? -x : x;
    }

    public static long max(long x, long y) {
        return x >= y ? x : y;
    }

    public static long min(long x, long y) {
        return x <= y ? x : y;
    }

    public static long floorDiv(long x, long y) {
        return x % y != 0 && (x < 0) != (y < 0) ? x / y - 1 : x / y;
    }

    public static long floorMod(long x, long y) {
        long rest = x % y;
        return rest != 0 && (rest < 0) != (y < 0) ? rest + y : rest;
    }

    public static long floorDiv(long x, int y) {
        return floorDiv(x, (long) y);
    }

    public static int floorMod(long x, int y) {
        return (int) floorMod(x, (long) y);
    }

    public static long ceilDiv(long x, long y) {
        return x % y != 0 && (x < 0) == (y < 0) ? x / y + 1 : x / y;
    }

    public static long ceilMod(long x, long y) {
        return x - ceilDiv(x, y) * y;
    }

    public static long ceilDiv(long x, int y) {
        return ceilDiv(x, (long) y);
    }

    public static int ceilMod(long x, int y) {
        return (int) ceilMod(x, (long) y);
    }

    public static long clamp(long value, long min, long max) {
        if (min > max) {
            throw new IllegalArgumentException(min + " > " + max);
        }
        return min(max(value, min), max);
    }

    public static long divideExact(long x, long y) {
        return y == -1 ? negateExact(x) : x / y;
    }

    public static long floorDivExact(long x, long y) {
        return y == -1 ? negateExact(x) : floorDiv(x, y);
    }

    public static long ceilDivExact(long x, long y) {
        return y == -1 ? negateExact(x) : ceilDiv(x, y);
    }

    public static long powExact(long x, int exponent) {
        if (requireNatural(exponent) == 0) {
            return 1;
        }
        long half = powExact(x, exponent / 2);
        return multiplyExact(multiplyExact(half, half), exponent % 2 == 0 ? 1 : x);
    }

    public static long addExact(long x, long y) {
        return unlessOverflowed(x + y, (x + y < x) != (y < 0));
    }

    public static long subtractExact(long x, long y) {
        return unlessOverflowed(x - y, (x - y > x) != (y < 0));
    }

    public static long multiplyExact(long x, long y) {
        return unlessOverflowed(x * y, y == -1 ? x == Long.MIN_VALUE : y != 0 && x * y / y != x);
    }

    public static long multiplyExact(long x, int y) {
        return multiplyExact(x, (long) y);
    }

    public static long incrementExact(long x) {
        return addExact(x, 1);
    }

    public static long decrementExact(long x) {
        return subtractExact(x, 1);
    }

    public static long negateExact(long x) {
        return subtractExact(0, x);
    }

    public static long absExact(long x) {
        if (x == Long.MIN_VALUE) {
            throw new ArithmeticException("Overflow to represent absolute value of Long.MIN_VALUE");
        }
        return abs(x);
    }

    public static double abs(double x) {
        // Adding zero turns -0.0 into 0.0.
        return x < 0 ? -x : x + 0.0;
    }

    public static double max(double x, double y) {
        if (x == y) {
            return x == 0 ? x + y : x;
        }
        return x > y || x != x ? x : y;
    }

    public static double min(double x, double y) {
        if (x == y) {
            return x == 0 ? -(-x - y) : x;
        }
        return x < y || x != x ? x : y;
    }

    public static double clamp(double value, double min, double max) {
        if (!(min < max)) {
            requireRange(min, max);
        }
        return min(max(value, min), max);
    }

    public static float clamp(float value, float min, float max) {
        if (!(min < max)) {
            requireRange(min, max);
        }
        return min(max(value, min), max);
    }

    public static double signum(double x) {
        return x > 0 ? 1.0 : x < 0 ? -1.0 : x;
    }

    public static double copySign(double magnitude, double sign) {
        return Vm.doubleBits(sign) < 0 ? -abs(magnitude) : abs(magnitude);
    }

    public static long round(double x) {
        double below = Vm.floor(x);
        return (long) (x - below >= 0.5 ? below + 1 : below);
    }

    public static int round(float x) {
        return (int) (double) round((double) x);
    }

    public static float abs(float x) {
        return (float) abs((double) x);
    }

    public static float signum(float x) {
        return (float) signum((double) x);
    }

    public static float max(float x, float y) {
        return (float) max((double) x, (double) y);
    }

    public static float min(float x, float y) {
        return (float) min((double) x, (double) y);
    }

    public static float copySign(float x, float y) {
        return (float) copySign((double) x, (double) y);
    }

    public static double nextUp(double x) {
        if (x != x || x == Double.POSITIVE_INFINITY) {
            return x;
        }
        return x == 0 ? Double.MIN_VALUE : Vm.doubleFromBits(Vm.doubleBits(x) + (x > 0 ? 1 : -1));
    }

    public static double nextDown(double x) {
        return -nextUp(-x);
    }

    public static double nextAfter(double x, double direction) {
        return direction > x ? nextUp(x) : direction < x ? nextDown(x) : x != x ? x : direction;
    }

    public static double ulp(double x) {
        double size = abs(x);
        return size >= Double.MAX_VALUE ? size - nextDown(size) : nextUp(size) - size;
    }

    public static float nextUp(float x) {
        if (x != x || x == Float.POSITIVE_INFINITY) {
            return x;
        }
        return x == 0 ? Float.MIN_VALUE : Vm.floatFromBits(Vm.floatBits(x) + (x > 0 ? 1 : -1));
    }

    public static float nextDown(float x) {
        return -nextUp(-x);
    }

    public static float nextAfter(float x, double direction) {
        return direction > x ? nextUp(x) : direction < x ? nextDown(x) : x != x ? x : (float) direction;
    }

    public static float ulp(float x) {
        float size = abs(x);
        return size >= Float.MAX_VALUE ? size - nextDown(size) : nextUp(size) - size;
    }

    public static int getExponent(double x) {
        return (int) ((Vm.doubleBits(x) >>> 52) & 0x7ff) - Double.MAX_EXPONENT;
    }

    public static int getExponent(float x) {
        return ((Vm.floatBits(x) >>> 23) & 0xff) - Float.MAX_EXPONENT;
    }

    public static double toRadians(double degrees) {
        return degrees * (PI / 180);
    }

    public static double toDegrees(double radians) {
        return radians * (180 / PI);
    }

    public static double sqrt(double x) {
        return Vm.sqrt(x);
    }

    public static double cbrt(double x) {
        return Vm.cbrt(x);
    }

    public static double sin(double x) {
        return Vm.sin(x);
    }

    public static double cos(double x) {
        return Vm.cos(x);
    }

    public static double tan(double x) {
        return Vm.tan(x);
    }

    public static double asin(double x) {
        return Vm.asin(x);
    }

    public static double acos(double x) {
        return Vm.acos(x);
    }

    public static double atan(double x) {
        return Vm.atan(x);
    }

    public static double sinh(double x) {
        return Vm.sinh(x);
    }

    public static double cosh(double x) {
        return Vm.cosh(x);
    }

    public static double tanh(double x) {
        return Vm.tanh(x);
    }

    public static double exp(double x) {
        return Vm.exp(x);
    }

    public static double expm1(double x) {
        return Vm.expm1(x);
    }

    public static double log(double x) {
        return Vm.log(x);
    }

    public static double log10(double x) {
        return Vm.log10(x);
    }

    public static double log1p(double x) {
        return Vm.log1p(x);
    }

    public static double floor(double x) {
        return Vm.floor(x);
    }

    public static double ceil(double x) {
        return Vm.ceil(x);
    }

    public static double rint(double x) {
        return Vm.rint(x);
    }

    public static double pow(double x, double y) {
        return y == 2 ? x * x : Vm.pow(x, y);
    }

    public static double atan2(double y, double x) {
        return Vm.atan2(y, x);
    }

    public static double hypot(double x, double y) {
        return Vm.hypot(x, y);
    }

    public static double IEEEremainder(double x, double y) {
        return Vm.remainder(x, y);
    }

    public static double random() {
        if (generator == null) {
            generator = new Random();
        }
        return generator.nextDouble();
    }

    public static long multiplyFull(int x, int y) {
        return (long) x * y;
    }

    public static long multiplyHigh(long x, long y) {
        // Read as unsigned, a negative factor is too large by 2^64.
        return unsignedMultiplyHigh(x, y) - (x < 0 ? y : 0) - (y < 0 ? x : 0);
    }

    public static long unsignedMultiplyHigh(long x, long y) {
        long half = 0xffffffffL;
        long first = (x >>> 32) * (y & half) + ((x & half) * (y & half) >>> 32);
        long second = (x & half) * (y >>> 32) + (first & half);
        return (x >>> 32) * (y >>> 32) + (first >>> 32) + (second >>> 32);
    }

    /** The bounds come boxed, so that each prints as its own type does. */
    @Preemptible("the bounds are boxes, whose methods are system code")
    private static void requireRange(Number min, Number max) {
        double low = min.doubleValue();
        double high = max.doubleValue();
        if (low != low || high != high) {
            throw new IllegalArgumentException(low != low ? "min is NaN" : "max is NaN");
        }
        if (Double.compare(low, high) > 0) {
            throw new IllegalArgumentException(min + " > " + max);
        }
    }

    private static int requireNatural(int exponent) {
        if (exponent < 0) {
            throw new ArithmeticException("negative exponent");
        }
        return exponent;
    }

    private static long unlessOverflowed(long result, boolean overflowed) {
        if (overflowed) {
            throw new ArithmeticException("long overflow");
        }
        return result;
    }
}
