package java.util;

import java.io.Serializable;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import racevm.Concurrent;
import racevm.Feed;
import racevm.Tracked;
import racevm.Untracked;
import racevm.Vm;

/** The linear congruential generator that Java specifies. Threads may share one, and it orders nothing. */
@Concurrent
public class Random implements RandomGenerator, Serializable {
    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long INCREMENT = 11;
    private static final int STATE_BITS = 48;
    private static final long STATE_MASK = (1L << STATE_BITS) - 1;

    private long state;
    private boolean hasSpareGaussian;
    private double spareGaussian;

    public Random() {
        state = Vm.entropy() & STATE_MASK;
    }

    public Random(long seed) {
        setSeed(seed);
    }

    public void setSeed(long seed) {
        state = (seed ^ MULTIPLIER) & STATE_MASK;
        hasSpareGaussian = false;
    }

    protected int next(int bits) {
        state = (state * MULTIPLIER + INCREMENT) & STATE_MASK;
        return (int) (state >>> (STATE_BITS - bits));
    }

    public boolean nextBoolean() {
        return next(1) != 0;
    }

    public void nextBytes(byte[] bytes) {
        byte[] drawn = new byte[bytes.length];
        int word = 0;
        for (int i = 0; i < drawn.length; i++) {
            word = i % 4 == 0 ? nextInt() : word >> 8;
            drawn[i] = (byte) word;
        }
        Tracked.copy(drawn, 0, bytes, 0, drawn.length);
    }

    public int nextInt() {
        return next(32);
    }

    public int nextInt(int bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("bound must be positive");
        }
        if ((bound & (bound - 1)) == 0) {
            return (int) (((long) next(31) * bound) >> 31);
        }
        while (true) {
            int drawn = next(31);
            // A draw from the last, incomplete run of values would favour the small ones.
            if (drawn - drawn % bound <= Integer.MAX_VALUE - (bound - 1)) {
                return drawn % bound;
            }
        }
    }

    public int nextInt(int origin, int bound) {
        return (int) between(origin, bound, Integer.MAX_VALUE);
    }

    public long nextLong() {
        return ((long) next(32) << 32) + next(32);
    }

    public long nextLong(long bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("bound must be positive");
        }
        return between(0, bound, Long.MAX_VALUE);
    }

    public long nextLong(long origin, long bound) {
        return between(origin, bound, Long.MAX_VALUE);
    }

    /** Draws ints or longs, as {@code max} says, until one gives a value in the range without bias. */
    private long between(long origin, long bound, long max) {
        requireRange(origin < bound);
        long size = bound - origin;
        while (true) {
            long drawn = max == Long.MAX_VALUE ? nextLong() : nextInt();
            long positive = (drawn >>> 1) & max;
            if ((size & (size - 1)) == 0) {
                return origin + (drawn & (size - 1));
            } else if (size < 0 || size > max) {
                if (drawn >= origin && drawn < bound) {
                    return drawn;
                }
            } else if (positive - positive % size <= max - (size - 1)) {
                return origin + positive % size;
            }
        }
    }

    public float nextFloat() {
        return next(24) / (float) (1 << 24);
    }

    public float nextFloat(float bound) {
        requireFinitePositive(bound);
        return nextFloat(0, bound);
    }

    public float nextFloat(float origin, float bound) {
        requireRange(origin < bound && bound - origin < Float.POSITIVE_INFINITY);
        float value = nextFloat() * (bound - origin) + origin;
        return value < bound ? value : Math.nextDown(bound);
    }

    public double nextDouble() {
        return (((long) next(26) << 27) + next(27)) / (double) (1L << 53);
    }

    public double nextDouble(double bound) {
        requireFinitePositive(bound);
        return nextDouble(0, bound);
    }

    public double nextDouble(double origin, double bound) {
        requireRange(origin < bound && bound - origin < Double.POSITIVE_INFINITY);
        double value = nextDouble() * (bound - origin) + origin;
        return value < bound ? value : Math.nextDown(bound);
    }

    /** The polar method, which makes two values at a time. */
    public double nextGaussian() {
        hasSpareGaussian = !hasSpareGaussian;
        if (!hasSpareGaussian) {
            return spareGaussian;
        }
        while (true) {
            double x = 2 * nextDouble() - 1;
            double y = 2 * nextDouble() - 1;
            double square = x * x + y * y;
            if (square > 0 && square < 1) {
                double scale = Math.sqrt(-2 * Math.log(square) / square);
                spareGaussian = y * scale;
                return x * scale;
            }
        }
    }

    private static void requireRange(boolean valid) {
        if (!valid) {
            throw new IllegalArgumentException("bound must be greater than origin");
        }
    }

    private static void requireFinitePositive(double bound) {
        if (!(bound > 0 && bound < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("bound must be finite and positive");
        }
    }

    @Untracked
    public IntStream ints() {
        return ints(Long.MAX_VALUE);
    }

    @Untracked
    public IntStream ints(long count) {
        return new IntStream(new Stream<Integer>(Feed.repeat(count, () -> nextInt())));
    }

    @Untracked
    public IntStream ints(int origin, int bound) {
        return ints(Long.MAX_VALUE, origin, bound);
    }

    @Untracked
    public IntStream ints(long count, int origin, int bound) {
        requireRange(origin < bound);
        return new IntStream(new Stream<Integer>(Feed.repeat(count, () -> nextInt(origin, bound))));
    }

    @Untracked
    public LongStream longs() {
        return longs(Long.MAX_VALUE);
    }

    @Untracked
    public LongStream longs(long count) {
        return new LongStream(new Stream<Long>(Feed.repeat(count, () -> nextLong())));
    }

    @Untracked
    public LongStream longs(long origin, long bound) {
        return longs(Long.MAX_VALUE, origin, bound);
    }

    @Untracked
    public LongStream longs(long count, long origin, long bound) {
        requireRange(origin < bound);
        return new LongStream(new Stream<Long>(Feed.repeat(count, () -> nextLong(origin, bound))));
    }

    @Untracked
    public DoubleStream doubles() {
        return doubles(Long.MAX_VALUE);
    }

    @Untracked
    public DoubleStream doubles(long count) {
        return new DoubleStream(new Stream<Double>(Feed.repeat(count, () -> nextDouble())));
    }

    @Untracked
    public DoubleStream doubles(double origin, double bound) {
        return doubles(Long.MAX_VALUE, origin, bound);
    }

    @Untracked
    public DoubleStream doubles(long count, double origin, double bound) {
        requireRange(origin < bound);
        return new DoubleStream(new Stream<Double>(Feed.repeat(count, () -> nextDouble(origin, bound))));
    }
}
