// racevm run => clean
import java.util.SplittableRandom;

public class SplittableRandoms {
    public static void main(String[] args) {
        SplittableRandom random = new SplittableRandom(42);
        for (int i = 0; i < 4; i++) {
            System.out.println(random.nextInt() + " " + random.nextLong() + " " + random.nextDouble());
            System.out.println(random.nextInt(10) + " " + random.nextInt(16) + " " + random.nextInt(-5, 1 << 30));
            System.out.println(random.nextLong(1000) + " " + random.nextLong(5, 9) + " " + random.nextBoolean());
            System.out.println(random.nextDouble(3) + " " + random.nextDouble(-1, 1) + " " + random.ints(3, 0, 99).sum());
            random = random.split();
        }
    }
}
