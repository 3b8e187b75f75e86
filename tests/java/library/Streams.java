// racevm run => clean
import java.io.BufferedReader;
import java.io.StringReader;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.Function;
import java.util.stream.*;

import static java.util.stream.Collectors.*;

public class Streams {
    record Job(String name, int priority, double cost) {}

    static final List<Job> JOBS =
            List.of(new Job("sort", 2, 0.1), new Job("scan", 1, 0.2), new Job("merge", 2, 0.3), new Job("pack", 3, 4));

    public static void main(String[] args) throws Exception {
        sources();
        laziness();
        terminals();
        numbers();
        collectors();
        failures();
        withThreads();
    }

    static void show(Object... values) {
        System.out.println(Arrays.deepToString(values));
    }

    static void sources() {
        show(Stream.of(1).toList(), Stream.of("a", null).toList(), Stream.empty().count(), Stream.ofNullable(null).count());
        show(Stream.iterate(1, n -> n * 2).limit(5).toList(), Stream.iterate(1, n -> n < 9, n -> n + 3).toList());
        show(Stream.generate(() -> "x").skip(2).limit(2).toList(), Stream.concat(Stream.of(1), Stream.of(2.5)).toList());
        show(Stream.<String>builder().add("p").add("q").build().toList(), Optional.of(4).stream().toList());
        show(Arrays.stream(new String[] {"a", "b", "c"}, 1, 3).toArray(String[]::new), "ab".chars().toArray());
        show("a\nb\r\n\nc".lines().toList(), new BufferedReader(new StringReader("x\ny\n")).lines().count());
        show(new Random(1).ints(3).toArray(), new Random(2).ints(4, 5, 50).toArray(), new Random(3).longs(2, 0, 9).toArray());
        show(new Random(4).doubles().limit(2).toArray(), ThreadLocalRandom.current().ints(7, 0, 3).count());
        List<Integer> late = new ArrayList<>();
        Stream<Integer> pending = late.stream();
        late.add(5);
        show(pending.toList());
    }

    static void laziness() {
        List<String> log = new ArrayList<>();
        show(Stream.of(3, 1, 4, 1, 5).peek(n -> log.add("in" + n)).distinct().filter(n -> n > 1).limit(2).toList(), log);
        log.clear();
        Stream.of(2, 1).peek(n -> log.add("in" + n)).sorted().forEach(n -> log.add("out" + n));
        Stream.of(1, 2).flatMap(n -> Stream.of(n, -n).onClose(() -> log.add("closed"))).forEach(n -> log.add("" + n));
        show(Stream.of(1, 2, 3).peek(n -> log.add("never")).skip(1).count(), log);
        try (Stream<Integer> stream = Stream.of(1, 2, 7, 3).onClose(() -> show("first")).onClose(() -> show("second"))) {
            show(stream.dropWhile(n -> n < 2).takeWhile(n -> n != 3).toList());
        }
    }

    static void terminals() {
        show(JOBS.stream().max(Comparator.comparing(Job::priority)), JOBS.stream().min(Comparator.comparingDouble(Job::cost)));
        show(JOBS.stream().sorted(Comparator.comparing(Job::priority).reversed().thenComparing(Job::name)).findFirst());
        show(JOBS.stream().anyMatch(job -> job.cost > 1), JOBS.stream().allMatch(job -> job.cost > 1), Stream.of().noneMatch(it -> true));
        show(JOBS.stream().map(Job::priority).reduce(0, Integer::sum), JOBS.stream().map(Job::name).reduce(String::concat));
        show(JOBS.stream().reduce(0, (sum, job) -> sum + job.priority, Integer::sum));
        show(JOBS.stream().map(Job::name).collect(StringBuilder::new, StringBuilder::append, StringBuilder::append).toString());
        for (Iterator<Job> jobs = JOBS.stream().skip(3).iterator(); jobs.hasNext(); ) {
            show(jobs.next());
        }
    }

    static void numbers() {
        show(IntStream.range(0, 5).map(n -> n * n).sum(), IntStream.range(5, 0).max(), IntStream.of(3, 1, 2).sorted().toArray());
        show(IntStream.rangeClosed(Integer.MAX_VALUE - 1, Integer.MAX_VALUE).sum(), IntStream.of(1, 2).average());
        show(LongStream.rangeClosed(1, 20).reduce(1, (a, b) -> a * b), LongStream.range(0, 1L << 40).count());
        show(IntStream.range(1, 4).flatMap(n -> IntStream.range(0, n)).asLongStream().asDoubleStream().boxed().toList());
        show(JOBS.stream().mapToInt(Job::priority).summaryStatistics(), JOBS.stream().mapToDouble(Job::cost).summaryStatistics());
        show(DoubleStream.generate(() -> 0.1).limit(10).sum(), DoubleStream.of(1e308, 1e308, 1).sum());
        show(new Random(7).doubles(1000).sum(), new Random(8).doubles(77).average(), LongStream.empty().summaryStatistics());
        show(IntStream.iterate(1, n -> n * 3).mapToObj(Integer::toString).filter(text -> text.length() > 2).findAny());
    }

    static void collectors() {
        show(JOBS.stream().collect(groupingBy(Job::priority, mapping(Job::name, joining("+", "<", ">")))));
        show(JOBS.stream().collect(groupingBy(job -> job.name.charAt(0), TreeMap::new, counting())).firstEntry());
        show(JOBS.stream().map(Job::name).collect(groupingBy(String::length)), Stream.of(1, 1, 2).collect(toSet()));
        show(JOBS.stream().collect(partitioningBy(job -> job.cost > 9, averagingInt(Job::priority))));
        show(JOBS.stream().collect(toMap(Job::priority, Job::cost, Double::sum)), JOBS.stream().collect(summingDouble(Job::cost)));
        show(Stream.of("b", "a").collect(toMap(Function.identity(), String::length, (a, b) -> a, LinkedHashMap::new)).keySet());
        show(Stream.of("b", "a").collect(toCollection(TreeSet::new)).first(), Stream.of(1, 5).collect(maxBy(Integer::compare)));
        show(Stream.of(1, 2, 3).collect(filtering(n -> n > 1, flatMapping(n -> Stream.of(n, n), reducing(0, Integer::sum)))));
        show(Stream.of("aa", "b").collect(groupingByConcurrent(String::length)), Stream.of(1).collect(toUnmodifiableList()));
        Collector<String, StringJoiner, String> piped =
                Collector.of(() -> new StringJoiner("|"), StringJoiner::add, StringJoiner::merge, StringJoiner::toString);
        System.out.println(Stream.of("x", "y").collect(collectingAndThen(piped, String::length)));
    }

    static void failures() {
        Stream<Integer> used = Stream.of(1);
        used.count();
        List<Runnable> mistakes = List.of(
                used::count,
                () -> Stream.of(1).limit(-1),
                () -> Stream.of(1).toList().add(2),
                () -> JOBS.stream().collect(toMap(Job::priority, Job::name)),
                () -> Stream.of(1).collect(groupingBy(n -> null)),
                () -> new Random().ints(-1));
        for (Runnable mistake : mistakes) {
            try {
                mistake.run();
            } catch (RuntimeException e) {
                show(e);
            }
        }
    }

    static void withThreads() throws Exception {
        int[] squares = new int[4];
        List<Thread> threads = IntStream.range(0, 4).mapToObj(i -> new Thread(() -> squares[i] = i * i)).collect(toList());
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
        show(Arrays.stream(squares).sum());
        List<CompletableFuture<String>> names =
                JOBS.stream().map(job -> CompletableFuture.supplyAsync(job::name)).map(it -> it.thenApply(String::trim)).toList();
        show(CompletableFuture.allOf(names.stream().toArray(CompletableFuture[]::new))
                .thenApply(done -> names.stream().map(CompletableFuture::join).collect(joining(" ")))
                .get());
    }
}
