// racevm run => clean
import java.util.*;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;

public class GeneratorsAndEntries {
    public static void main(String[] args) {
        for (RandomGenerator generator : List.of(new Random(3), new SplittableRandom(3))) {
            System.out.println(generator.nextInt(1, 7) + " " + generator.nextLong(100) + " " + generator.nextDouble());
        }
        System.out.println(RandomGenerator.getDefault().nextInt(1));

        ConcurrentHashMap<String, Integer> stock = new ConcurrentHashMap<>(Map.of("nuts", 4, "bolts", 9));
        String plenty = stock.searchEntries(1, entry -> entry.getValue() > 5 ? entry.getKey() : null);
        Integer letters = stock.reduceEntries(1, entry -> entry.getKey().length(), Integer::sum);
        System.out.println(plenty + " " + letters + " " + stock.reduceEntries(1, (a, b) -> a.getValue() < 5 ? a : b));
    }
}
