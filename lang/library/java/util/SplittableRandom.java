package java.util;

import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import racevm.Vm;

/**
 * SplitMix64, after Steele, Lea and Flood, "Fast Splittable Pseudorandom Number Generators". It is not
 * meant to be shared, so it is plain code.
 */
public final class SplittableRandom implements RandomGenerator {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private final long gamma;
    private long state;

    public SplittableRandom() { this(Vm.entropy()); }

    public SplittableRandom(long seed) { this(seed, GOLDEN_GAMMA); }

    private SplittableRandom(long seed, long gamma) {
        state = seed;
        this.gamma = gamma;
    }

    private static long stir(long bits, int shift, long factor) { return (bits ^ bits >>> shift) * factor; }

    public SplittableRandom split() {
        long seed = nextLong();
        long bits = stir(stir(state += gamma, 33, 0xff51afd7ed558ccdL), 33, 0xc4ceb9fe1a85ec53L);
        long odd = stir(bits, 33, 1) | 1;
        boolean isTooRegular = Long.bitCount(odd ^ odd >>> 1) < 24;
        return new SplittableRandom(seed, isTooRegular ? odd ^ 0xaaaaaaaaaaaaaaaaL : odd);
    }

    public long nextLong() {
        return stir(stir(stir(state += gamma, 30, 0xbf58476d1ce4e5b9L), 27, 0x94d049bb133111ebL), 31, 1);
    }

    public int nextInt() {
        return (int) (stir(stir(state += gamma, 33, 0x62a9d9ed799705f5L), 28, 0xcb24d0a5c88c35b3L) >>> 32);
    }

    public boolean nextBoolean() { return nextInt() < 0; }

    public double nextDouble() { return (nextLong() >>> 11) * 0x1p-53; }

    /** Random's way from raw numbers to a range is this class's too. */
    private Random ranges() {
        return new Random(0) {
            @Override
            public int nextInt() { return SplittableRandom.this.nextInt(); }

            @Override
            public long nextLong() { return SplittableRandom.this.nextLong(); }

            @Override
            public double nextDouble() { return SplittableRandom.this.nextDouble(); }
        };
    }

    public int nextInt(int bound) {
        if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
        return nextInt(0, bound);
    }

    public int nextInt(int origin, int bound) { return ranges().nextInt(origin, bound); }

    public long nextLong(long bound) { return ranges().nextLong(bound); }

    public long nextLong(long origin, long bound) { return ranges().nextLong(origin, bound); }

    public double nextDouble(double bound) { return ranges().nextDouble(bound); }

    public double nextDouble(double origin, double bound) { return ranges().nextDouble(origin, bound); }

    public IntStream ints(long count) { return ranges().ints(count); }

    public IntStream ints(long count, int origin, int bound) { return ranges().ints(count, origin, bound); }

    public LongStream longs(long count) { return ranges().longs(count); }

    public DoubleStream doubles(long count) { return ranges().doubles(count); }
}
