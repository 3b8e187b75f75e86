// A seeded Random gives Java's numbers.
// racevm run => clean
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.Callable;

public class SeededRandom {
    public static void main(String[] args) throws Exception {
        Random random = new Random(42);
        for (int i = 0; i < 4; i++) {
            show(random.nextInt(), random.nextInt(10), random.nextInt(64), random.nextInt(1_500_000_000), random.nextLong(), random.nextBoolean());
            show(random.nextDouble(), random.nextFloat(), random.nextGaussian(), random.nextInt(-5, 6), random.nextInt(8, 16));
            show(random.nextInt(-2_000_000_000, 2_000_000_000), random.nextInt(0, 1_200_000_000), random.nextLong(1000), random.nextLong(-3, 5));
            show(random.nextLong(Long.MIN_VALUE, 5), random.nextDouble(10), random.nextDouble(-1, 1), random.nextFloat(2, 3));
        }
        byte[] bytes = new byte[6];
        random.setSeed(1);
        random.nextBytes(bytes);
        show(bytes, new SecureRandom().nextInt(1), UUID.randomUUID().version(), UUID.randomUUID().variant());
        show(UUID.fromString("123e4567-e89b-12d3-a456-026614174000"), new UUID(1, -2), new UUID(1, -2).hashCode());
        attempt(() -> random.nextInt(0));
        attempt(() -> random.nextInt(3, 3));
        attempt(() -> random.nextDouble(-1));
    }

    static void show(Object... values) {
        System.out.println(Arrays.deepToString(values));
    }

    static void attempt(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception failure) {
            System.out.println(failure);
        }
    }
}
