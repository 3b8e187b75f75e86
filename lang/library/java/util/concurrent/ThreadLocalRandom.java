package java.util.concurrent;

import java.util.Random;
import racevm.Untracked;
import racevm.Vm;

/** One object whose draws come from a SplitMix64 generator of the calling thread. */
@Untracked
public class ThreadLocalRandom extends Random {
    private static final ThreadLocal<long[]> STATE = new ThreadLocal<>();
    private static final ThreadLocalRandom INSTANCE = new ThreadLocalRandom();

    private final boolean constructed;

    private ThreadLocalRandom() {
        super(0);
        constructed = true;
    }

    public static ThreadLocalRandom current() {
        return INSTANCE;
    }

    @Override
    public void setSeed(long seed) {
        if (constructed) {
            throw new UnsupportedOperationException();
        }
    }

    public double nextGaussian(double mean, double deviation) {
        if (deviation < 0) {
            throw new IllegalArgumentException("standard deviation must be non-negative");
        }
        return mean + deviation * nextGaussian();
    }

    public double nextExponential() {
        return -Vm.log(1 - nextDouble());
    }

    @Override
    protected int next(int bits) {
        long[] state = STATE.get();
        if (state == null) {
            state = new long[] {Vm.entropy()};
            STATE.set(state);
        }
        long mixed = state[0] += 0x9e3779b97f4a7c15L;
        mixed = (mixed ^ mixed >>> 30) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ mixed >>> 27) * 0x94d049bb133111ebL;
        return (int) ((mixed ^ mixed >>> 31) >>> (64 - bits));
    }
}
