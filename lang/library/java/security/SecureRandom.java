package java.security;

import java.util.Random;
import racevm.Concurrent;
import racevm.Vm;

/** Random numbers that --seed decides, so that a run can be repeated. They are not secret. */
@Concurrent
public class SecureRandom extends Random {
    public SecureRandom() {}

    /** A seed only adds to a secure generator's entropy, so it does not fix the values. */
    public SecureRandom(byte[] seed) {}

    public static SecureRandom getInstanceStrong() throws NoSuchAlgorithmException {
        return new SecureRandom();
    }

    @Override
    public void setSeed(long seed) {
        super.setSeed(seed ^ Vm.entropy());
    }

    public byte[] generateSeed(int length) {
        byte[] seed = new byte[length];
        nextBytes(seed);
        return seed;
    }
}
