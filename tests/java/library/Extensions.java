// The classes that programs extend or implement, and some that they meet only in passing.
// racevm run => clean
import java.io.*;
import java.nio.charset.*;
import java.text.*;
import java.time.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.logging.*;
import java.util.regex.*;

public class Extensions {
    public static void main(String[] args) throws Exception {
        collections();
        executors();
        streams();
        functions();
        values();
        for (Throwable failure : List.of(
                new FileNotFoundException("a"), new InterruptedIOException("b"),
                new UncheckedIOException(new IOException("c")),
                new AbstractMethodError("d"), new IllegalAccessError("e"), new IncompatibleClassChangeError("f"),
                new InternalError("g"), new UnknownError("h"), new OutOfMemoryError("i"), new ThreadDeath(),
                new ClassNotFoundException("j"), new IllegalAccessException("k"), new InstantiationException("l"),
                new NoSuchMethodException("m"), new SecurityException("n"), new FormatterClosedException(),
                new IllegalFormatCodePointException(-1), new UnsupportedCharsetException("o"),
                new java.security.NoSuchAlgorithmException("p"))) {
            show(failure, failure.getClass().getSuperclass().getSimpleName());
        }
    }

    static void collections() {
        LinkedList<String> store = new LinkedList<>();
        Queue<String> queue = new AbstractQueue<>() {
            public boolean offer(String item) { return store.size() < 3 && store.offer(item); }
            public String poll() { return store.poll(); }
            public String peek() { return store.peek(); }
            public int size() { return store.size(); }
            public Iterator<String> iterator() { return store.iterator(); }
        };
        List<String> list = new AbstractSequentialList<>() {
            public int size() { return store.size(); }
            public ListIterator<String> listIterator(int index) { return store.listIterator(index); }
        };
        Set<String> set = new AbstractSet<>() {
            public int size() { return store.size(); }
            public Iterator<String> iterator() { return store.iterator(); }
        };
        show(queue.addAll(List.of("a", "b", "c")), queue.offer("d"), queue.remove(), queue.element(), queue.toString());
        list.add(1, "x");
        show(list.set(0, "y"), list.remove(2), list.subList(1, 2).toString());
        show(set.equals(Set.of("x", "y")), set.hashCode());
    }

    static void executors() throws Exception {
        RejectedExecutionHandler handler = (task, pool) -> show("rejected", task instanceof RunnableScheduledFuture);
        ScheduledThreadPoolExecutor closed = new ScheduledThreadPoolExecutor(1, handler);
        closed.shutdown();
        closed.execute(() -> {});

        ForkJoinPool pool = new ForkJoinPool(1, owner -> new ForkJoinWorkerThread(owner) {
            protected void onStart() {
                show("starts", getPool() == owner, isDaemon());
            }
        }, null, false);
        CompletionStage<String> stage = CompletableFuture.supplyAsync(() -> "stage", pool);
        show(stage.thenApply(String::length).toCompletableFuture().join());
        pool.shutdown();
    }

    static void streams() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer writer = new OutputStreamWriter(new FilterOutputStream(bytes) {
            public void write(int value) throws IOException {
                super.write(Character.toUpperCase(value));
            }
        }, Charset.forName("US-ASCII"))) {
            writer.append("shout").append('!');
        }
        InputStream source = new ByteArrayInputStream(bytes.toByteArray());
        try (Reader reader = new InputStreamReader(new FilterInputStream(source) {})) {
            show(reader.skip(1), new BufferedReader(reader).readLine());
        }

        Logger logger = Logger.getLogger("own");
        Handler handler = new StreamHandler(System.out, new java.util.logging.Formatter() {
            public String format(LogRecord record) {
                return record.getLevel() + " " + formatMessage(record) + "\n";
            }
        });
        logger.setUseParentHandlers(false);
        logger.addHandler(handler);
        LogManager.getLogManager().getLogger("own").log(Level.WARNING, "{0} left", 3);
        handler.flush();
    }

    static void functions() {
        DoublePredicate small = value -> value < 1;
        LongPredicate even = value -> value % 2 == 0;
        BiPredicate<String, Integer> fits = (text, length) -> text.length() <= length;
        show(small.negate().or(Double::isNaN).test(2), even.and(value -> value > 2).test(2));
        show(fits.negate().test("a", 1));
        DoubleUnaryOperator halve = value -> value / 2;
        LongUnaryOperator twice = value -> 2 * value;
        show(halve.compose(Math::sqrt).andThen(DoubleUnaryOperator.identity()).applyAsDouble(9));
        show(twice.compose(value -> value + 1).andThen(LongUnaryOperator.identity()).applyAsLong(3));
        IntConsumer ints = value -> show(value);
        LongConsumer longs = value -> show(value);
        DoubleConsumer doubles = value -> show(value);
        BiConsumer<String, String> pairs = (first, second) -> show(first, second);
        ints.andThen(value -> show(-value)).accept(1);
        longs.andThen(value -> show(-value)).accept(2);
        doubles.andThen(value -> show(-value)).accept(3);
        pairs.andThen((first, second) -> show(second, first)).accept("a", "b");
    }

    static void values() {
        ZonedDateTime time = Instant.ofEpochSecond(1_700_000_000).atZone(ZoneOffset.UTC);
        show(time, time.toLocalDate().getMonth(), Month.of(2).getValue());
        DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.US);
        symbols.setDecimalSeparator(';');
        show(new DecimalFormat("0.0", symbols).format(1.25));
        show(Pattern.compile("\\d+").matcher("a12b3").replaceAll((MatchResult match) -> "" + match.start()));
        StackTraceElement frame = new Throwable().getStackTrace()[0];
        show(frame.getClassName(), frame.getMethodName(), frame.getFileName());
    }

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }
}
