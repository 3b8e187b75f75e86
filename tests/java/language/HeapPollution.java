// racevm run => clean
// oracle: 25
// An unchecked cast lets an object of the wrong class in. Each use of it must fail before it touches memory.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

class HeapPollution {
    static class Wide implements AutoCloseable {
        long far = 1;

        class Inner {
            long read() { return far; }
        }

        long far() { return far; }

        public void close() { far++; }
    }

    static class Holder<T> {
        T value;
        T[] values;

        T get() { return value; }
    }

    interface Sized {
        int size();
    }

    static class Bounded<T extends Wide & Sized> {
        int sizeOf(T value) { return value.size(); }
    }

    interface Source<T> {
        T next();
    }

    interface WideSource {
        Wide next();
    }

    static class Loose<T> {
        public T next() { return lie(new Object()); }
    }

    static class Tight extends Loose<Wide> implements WideSource {}

    record Box<T>(T content) {}

    enum Colour { RED }

    @SuppressWarnings("unchecked")
    static <T> T lie(Object value) { return (T) value; }

    static <T> Holder<T> holder() {
        Holder<T> holder = new Holder<>();
        holder.value = lie(new Object());
        holder.values = lie(new Object[] {new Object()});
        return holder;
    }

    @SafeVarargs
    static <T> T[] packed(T... values) { return values; }

    static <T> T[] pair(T value) { return packed(value, value); }

    static int count;

    static void attempt(Callable<Object> use) {
        count++;
        try {
            use.call();
            System.out.println(count + " goes through");
        } catch (ClassCastException | ArrayStoreException e) {
            System.out.println(count + " is refused");
        } catch (Exception e) {
            System.out.println(count + " " + e.getClass().getName());
        }
    }

    static void language() {
        Holder<Wide> wide = holder();
        Holder<Integer> number = holder();
        Holder<long[]> array = holder();
        attempt(() -> wide.value.far);
        attempt(() -> wide.get().far++);
        attempt(() -> wide.value.far = 2);
        attempt(() -> wide.values[0].far());
        attempt(() -> (count > 0 ? wide.value : null).far);
        attempt(() -> (switch (count) { default -> wide.get(); }).far);
        attempt(() -> wide.get().new Inner().read());
        attempt(() -> (wide.value = lie("text")).far);
        attempt(() -> ((LongSupplier) wide.get()::far).getAsLong());
        attempt(() -> HeapPollution.<ToLongFunction<Object>>lie((ToLongFunction<Wide>) Wide::far).applyAsLong(""));
        attempt(() -> HeapPollution.<Function<Object, Long>>lie((Function<Wide, Long>) it -> it.far).apply(""));
        attempt(() -> ((WideSource) wide::get).next().far);
        attempt(() -> ((Source<Wide>) wide::get).next().far);
        attempt(() -> ((WideSource) new Tight()).next().far);
        attempt(() -> new Bounded<>().sizeOf(lie(new Wide())));
        attempt(() -> pair(new Wide())[0].far);
        attempt(() -> number.value++);
        attempt(() -> number.value += 2);
        attempt(() -> -number.get());
        attempt(() -> (long) number.value);
        attempt(() -> new int[number.value]);
        attempt(() -> array.value[5]);
        attempt(() -> array.get().length);
        attempt(() -> array.value.clone());
        attempt(() -> array.value[0] += 1);
        attempt(() -> switch (HeapPollution.<String>holder().value) { case "a" -> 1; default -> 2; });
        attempt(() -> switch (HeapPollution.<Colour>holder().value) { case RED -> 1; });
        attempt(() -> switch (number.value) { case 1 -> 1; default -> 2; });
        attempt(() -> switch (number.value) { case 1 -> 1; case Integer other -> other + 1; });
        attempt(() -> switch (wide.value) { case Wide it -> it.far; });
        attempt(() -> HeapPollution.<Box<Wide>>lie(new Box<>("")) instanceof Box<Wide>(var it) ? it.far : 0);
        attempt(() -> { throw HeapPollution.<RuntimeException>holder().value; });
        attempt(() -> { try (var it = wide.get()) { return it.far; } });
        attempt(() -> { for (long it : array.value) return it; return 0; });
        attempt(() -> { for (var it : wide.values) return it.far; return 0; });
        attempt(() -> { for (var it : HeapPollution.<List<Wide>>lie(List.of(""))) return it.far; return 0; });
        attempt(() -> { for (var it : HeapPollution.<List<Wide>>holder().value) return it; return 0; });
        attempt(() -> ((Object[]) new Wide[1])[0] = "");
    }

    static void library() {
        List<Wide> wides = lie(new ArrayList<>(List.of("a", "b")));
        attempt(() -> wides.toArray(new Wide[0]));
        attempt(() -> wides.toArray(new Wide[2]));
        attempt(() -> wides.stream().toArray(Wide[]::new));
        attempt(() -> new ConcurrentLinkedQueue<>(wides).toArray(new Wide[2]));
        attempt(() -> new CopyOnWriteArrayList<>(wides).toArray(Wide[]::new));
        attempt(() -> Arrays.<Object>asList((Object[]) new Wide[1]).set(0, ""));
        attempt(() -> { Arrays.fill(new Wide[1], ""); return 0; });
        attempt(() -> { System.arraycopy(wides.toArray(), 0, new Wide[2], 0, 2); return 0; });
        attempt(() -> { System.arraycopy(new int[2], 0, new long[2], 0, 2); return 0; });
        attempt(() -> { System.arraycopy("ab", 0, new char[2], 0, 2); return 0; });
        attempt(() -> new AtomicReferenceArray<Wide>(1).updateAndGet(0, it -> lie("")).far);
        attempt(() -> new PriorityBlockingQueue<>(List.of(new Wide(), new Wide())));
        attempt(() -> new ConcurrentSkipListSet<>(List.of(1, "a")));
        attempt(() -> HeapPollution.<Queue<Object>>lie(new DelayQueue<>(HeapPollution.<List<Delayed>>lie(wides))).poll());
        attempt(() -> HeapPollution.<Map<Object, Object>>lie(new EnumMap<>(Colour.class)).put(TimeUnit.DAYS, 1));
        attempt(() -> HeapPollution.<Set<Object>>lie(EnumSet.noneOf(Colour.class)).add(TimeUnit.DAYS));
        attempt(() -> HeapPollution.<Comparable<Object>>lie("a").compareTo(1));
        attempt(() -> HeapPollution.<Comparable<Object>>lie(Colour.RED).compareTo(TimeUnit.DAYS));
        attempt(() -> HeapPollution.<Comparator<Object>>lie(String.CASE_INSENSITIVE_ORDER).compare(1, 2));
        attempt(() -> String.join("", HeapPollution.<List<String>>lie(List.of(1))));
        attempt(() -> HeapPollution.<Stream<String>>lie(Stream.of(1)).collect(Collectors.joining()));
        attempt(() -> CompletableFuture.completedFuture(1).thenCompose(HeapPollution.<Function<Integer, CompletionStage<Object>>>lie(Function.identity())).get());
        attempt(() -> Enum.valueOf(HeapPollution.<Class<Colour>>lie(String.class), "RED"));
    }

    public static void main(String[] args) {
        language();
        library();
    }
}
