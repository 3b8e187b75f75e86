// Gatherers, mapMulti, teeing and the builders of primitive streams.
// racevm run => clean
// oracle: 25
import java.util.*;
import java.util.stream.*;

public class StreamGatherers {
    static Stream<Integer> upTo(int last) { return IntStream.rangeClosed(1, last).boxed(); }

    static void show(Stream<?> stream) {
        try {
            System.out.println(stream.toList());
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        for (int count : new int[] {0, 2, 3, 7}) {
            show(upTo(count).gather(Gatherers.windowFixed(3)));
            show(upTo(count).gather(Gatherers.windowSliding(3)));
            show(upTo(count).gather(Gatherers.fold(() -> "", (text, n) -> text + n)));
            show(upTo(count).parallel().gather(Gatherers.scan(() -> 0, Integer::sum)));
            show(upTo(count).gather(Gatherers.mapConcurrent(2, n -> n * n)));
        }
        show(upTo(4).gather(Gatherers.mapConcurrent(2, n -> 6 / (3 - n))));
        show(Stream.iterate(1, n -> n + 1).gather(Gatherers.windowFixed(2)).limit(2));

        Gatherer<Integer, Void, Integer> untilFour = Gatherer.ofSequential((none, n, next) -> n < 4 && next.push(n));
        show(upTo(9).gather(untilFour.andThen(Gatherers.windowSliding(2))));
        Gatherer<Integer, Void, Integer> twice = Gatherer.of((none, n, next) -> next.push(n) && next.push(-n));
        show(upTo(3).gather(twice));
        show(upTo(3).parallel().gather(twice));
        Gatherer<Integer, int[], Integer> total = Gatherer.of(
                () -> new int[1],
                (sum, n, next) -> (sum[0] += n) > 0,
                (left, right) -> new int[] {left[0] + right[0]},
                (sum, next) -> next.push(sum[0]));
        show(upTo(100).parallel().gather(total));
        show(upTo(0).parallel().gather(total));

        show(upTo(3).<String>mapMulti((n, sink) -> "ab".repeat(n).chars().forEach(c -> sink.accept(n + "" + (char) c))));
        show(LongStream.builder().add(4).add(2).build().mapMulti((n, sink) -> sink.accept(n / 2)).boxed());
        String both = upTo(5).collect(Collectors.teeing(Collectors.counting(), Collectors.toSet(), (a, b) -> a + " " + b));
        System.out.println(both);
    }
}
