// racevm run => clean
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.stream.*;

public class ParallelStreams {
    static Stream<Integer> numbers(int count) {
        return IntStream.range(0, count).boxed().toList().parallelStream();
    }

    static void show(Object... values) {
        System.out.println(Arrays.deepToString(values));
    }

    static void reductions(int count) {
        show(numbers(count).reduce(0, Integer::sum), numbers(count).max(Integer::compare), numbers(count).count());
        show(numbers(count).filter(n -> n % 3 == 0).count(), numbers(count).mapToInt(n -> n).summaryStatistics());
        show(numbers(count).reduce("", (text, n) -> text + n % 10, String::concat));
        show("" + numbers(count).collect(StringBuilder::new, (text, n) -> text.append(n % 7), StringBuilder::append));
        show(numbers(count).map(n -> n * n % 11).distinct().toList(), numbers(count).skip(3).limit(4).toArray());
        show(numbers(count).map(n -> -n).sorted().takeWhile(n -> n < -60).dropWhile(n -> n < -65).toList());
        show(numbers(count).filter(n -> n > 40).findFirst(), numbers(count).allMatch(n -> n < 50));
        show(numbers(count).flatMap(n -> Stream.of(n, n)).mapToLong(n -> n).sum());
        show(numbers(count).mapToDouble(n -> n / 2.0).average());
    }

    static void collectors() {
        show(numbers(20).map(String::valueOf).collect(Collectors.joining("-", "<", ">")));
        show(numbers(20).collect(Collectors.groupingBy(n -> n % 3)));
        show(numbers(20).collect(Collectors.groupingByConcurrent(n -> n % 3, Collectors.counting())));
        show(numbers(20).collect(Collectors.partitioningBy(n -> n > 6, Collectors.summingInt(n -> n))));
        show(numbers(20).collect(Collectors.toMap(n -> n % 4, n -> "" + n, String::concat, TreeMap::new)));
        show(numbers(5).collect(Collectors.toMap(n -> n, n -> -n)), numbers(9).collect(Collectors.toSet()));
        show(numbers(20).collect(Collectors.reducing(Integer::sum)));
        show(numbers(20).collect(Collectors.reducing(0, n -> 2 * n, Integer::sum)));
        Collector<Long, LongAdder, Long> shared = Collector.of(LongAdder::new, LongAdder::add, (left, right) -> {
            throw new AssertionError();
        }, LongAdder::sum, Collector.Characteristics.CONCURRENT, Collector.Characteristics.UNORDERED);
        show(numbers(20).map(Long::valueOf).collect(shared));
    }

    public static void main(String[] args) throws Exception {
        for (int count : new int[] {0, 1, 5, 70}) {
            reductions(count);
        }
        collectors();

        show(Stream.iterate(1, n -> n + 1).parallel().filter(n -> n % 13 == 0).limit(4).toList());
        show(LongStream.range(0, 100_000_000).parallel().anyMatch(n -> n == 99));
        show(LongStream.rangeClosed(Long.MAX_VALUE - 2, Long.MAX_VALUE).parallel().toArray());
        show(Stream.generate(() -> "x").parallel().limit(3).toList());
        Stream<Integer> both = Stream.concat(Stream.of(8, 9), numbers(3));
        show(both.isParallel(), both.toList(), numbers(1).sequential().isParallel());
        // Each element starts from the identity anew.
        show(IntStream.of(1, 2, 3).parallel().reduce(10, Integer::sum));

        int[] squares = new int[40];
        IntStream.range(0, 40).parallel().forEach(i -> squares[i] = i * i);
        Arrays.parallelSetAll(squares, i -> squares[i] + 1);
        List<Integer> inOrder = new ArrayList<>();
        Arrays.stream(squares).parallel().filter(n -> n % 5 == 0).forEachOrdered(inOrder::add);
        show(inOrder);

        AtomicInteger seen = new AtomicInteger();
        show(IntStream.range(0, 1000).parallel().peek(n -> seen.incrementAndGet()).limit(3).sum(), seen);

        ForkJoinPool pool = new ForkJoinPool(2);
        show(pool.submit(() -> numbers(30).allMatch(n -> ForkJoinTask.getPool() == pool)).get());
        try {
            numbers(30).forEach(n -> Objects.checkIndex(n, 29));
        } catch (RuntimeException e) {
            show(e.getClass());
        }
    }
}
