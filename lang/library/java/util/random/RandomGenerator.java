package java.util.random;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

public interface RandomGenerator {
    /** As in Java, it is not for sharing between threads. */
    static RandomGenerator getDefault() {
        return new SplittableRandom();
    }

    boolean nextBoolean();

    int nextInt();

    int nextInt(int bound);

    int nextInt(int origin, int bound);

    long nextLong();

    long nextLong(long bound);

    long nextLong(long origin, long bound);

    double nextDouble();

    double nextDouble(double bound);

    double nextDouble(double origin, double bound);

    IntStream ints(long count);

    IntStream ints(long count, int origin, int bound);

    DoubleStream doubles(long count);
}
