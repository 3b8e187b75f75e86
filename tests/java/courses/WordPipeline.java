// A pipeline of stages joined by blocking queues, with sealed messages, records and a text block.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

public class WordPipeline {
    sealed interface Message<T> permits Item, End {}

    record Item<T>(T value) implements Message<T> {}

    record End<T>() implements Message<T> {}

    record Count(String word, int times) {
        Count {
            if (times <= 0) throw new IllegalArgumentException("times");
        }
    }

    static final String TEXT = """
        The river runs, and the mill runs with it.
        The miller sleeps; the wheel does not!
        When the river stops, the wheel stops,
        and then the miller wakes.
        """;

    static class Stage<A, B> extends Thread {
        final BlockingQueue<Message<A>> in;
        final BlockingQueue<Message<B>> out = new LinkedBlockingQueue<>(3);
        final Function<? super A, ? extends Collection<B>> step;

        Stage(BlockingQueue<Message<A>> in, Function<? super A, ? extends Collection<B>> step) {
            this.in = in;
            this.step = step;
            setDaemon(true);
        }

        <C> Stage<B, C> then(Function<? super B, ? extends Collection<C>> next) {
            Stage<B, C> stage = new Stage<>(out, next);
            stage.start();
            return stage;
        }

        @Override
        public void run() {
            try {
                while (in.take() instanceof Item<A> item) {
                    for (B b : step.apply(item.value())) out.put(new Item<>(b));
                }
                out.put(new End<>());
            } catch (InterruptedException ignored) {
            }
        }
    }

    public static void main(String[] args) throws InterruptedException {
        BlockingQueue<Message<String>> source = new ArrayBlockingQueue<>(10);
        Stage<String, String> split = new Stage<>(source, line -> Arrays.asList(line.trim().split("\\s+")));
        split.start();
        Predicate<String> isShort = w -> w.length() < 3;
        Stage<String, String> last = split
            .then(w -> List.of(w.replaceAll("[^A-Za-z]", "").toLowerCase(Locale.ROOT)))
            .then(w -> isShort.negate().test(w) ? Collections.singletonList(w) : Collections.<String>emptyList());
        try (Scanner lines = new Scanner(TEXT)) {
            while (lines.hasNextLine()) source.put(new Item<>(lines.nextLine()));
        }
        source.put(new End<>());

        Map<String, Integer> counts = new HashMap<>();
        while (true) {
            Message<String> m = last.out.take();
            if (!(m instanceof Item<String> item)) break;
            counts.put(item.value(), counts.getOrDefault(item.value(), 0) + 1);
        }
        System.out.println(counts);
        PriorityQueue<Count> top = new PriorityQueue<>(
            Comparator.comparing(Count::times, Comparator.reverseOrder()).thenComparing(c -> c.word()));
        counts.forEach((w, n) -> top.add(new Count(w, n)));
        for (int rank = 1; rank <= 4; rank++) {
            String suffix = switch (rank) {
                case 1 -> "st";
                case 2 -> "nd";
                case 3 -> "rd";
                default -> "th";
            };
            System.out.println("%d%s %s".formatted(rank, suffix, top.remove()));
        }
    }
}
