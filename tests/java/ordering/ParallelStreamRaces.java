// The functions of a parallel stream run in several threads, whichever stage they belong to.
// racevm run => race ArrayList ParallelStreamRaces.total ParallelStreamRaces.made ParallelStreamRaces.tested
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

public class ParallelStreamRaces {
    static int total;
    static int made;
    static int tested;

    public static void main(String[] args) {
        IntStream.of(1, 2).parallel().forEach(number -> total += number); // <- race

        List<String> copies = new ArrayList<>(8);
        List.of("a", "b").parallelStream().forEach(word -> copies.add(word)); // <- race

        Stream.generate(() -> made++).limit(5).parallel().toList(); // <- race
        IntStream.range(0, 9).filter(number -> tested++ >= 0).sorted().parallel().sum(); // <- race
    }
}
