// What the spliterators of the collections report and yield, and streams over the program's own.
// racevm run => clean
// oracle: 25
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class UtilSpliterators {
    static final List<Integer> NUMBERS = List.of(5, 3, 8, 1, 9, 2, 7);

    static class Countdown extends Spliterators.AbstractSpliterator<Integer> {
        int left;

        Countdown(int from) {
            super(from, ORDERED | SIZED);
            left = from;
        }

        public boolean tryAdvance(Consumer<? super Integer> action) {
            if (left > 0) action.accept(left);
            return left-- > 0;
        }
    }

    static class Halves implements Spliterator.OfInt {
        int from, to;

        Halves(int from, int to) {
            this.from = from;
            this.to = to;
        }

        public boolean tryAdvance(IntConsumer action) {
            if (from == to) return false;
            action.accept(from++);
            return true;
        }

        public OfInt trySplit() { return to - from < 2 ? null : new Halves(from, from += (to - from) / 2); }
        public long estimateSize() { return to - from; }
        public int characteristics() { return ORDERED | SIZED | SUBSIZED; }
    }

    static void describe(String name, Spliterator<?> whole) {
        String traits = Integer.toHexString(whole.characteristics()) + " " + whole.getExactSizeIfKnown();
        List<Object> front = new ArrayList<>(), back = new ArrayList<>();
        Spliterator<?> prefix = whole.trySplit();
        if (prefix != null) prefix.forEachRemaining(front::add);
        while (whole.tryAdvance(back::add)) {}
        System.out.println(name + " " + traits + " " + front + back);
    }

    static void describeWhole(String name, Collection<?> items) {
        List<Object> seen = new ArrayList<>();
        items.spliterator().forEachRemaining(seen::add);
        System.out.println(name + " " + Integer.toHexString(items.spliterator().characteristics()) + " " + seen);
    }

    static void attempt(Supplier<?> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getName());
        }
    }

    public static void main(String[] args) {
        Map<Integer, String> names = new HashMap<>();
        for (int number : NUMBERS) names.put(number, "n" + number);
        describe("ArrayList", new ArrayList<>(NUMBERS).spliterator());
        describe("subList", new ArrayList<>(NUMBERS).subList(1, 6).spliterator());
        describe("Vector", new Vector<>(NUMBERS).spliterator());
        describe("asList", Arrays.asList(1, 2, 3).spliterator());
        describe("LinkedList", new LinkedList<>(NUMBERS).spliterator());
        describe("HashSet", new HashSet<>(NUMBERS).spliterator());
        describe("values", names.values().spliterator());
        describe("entries", names.entrySet().spliterator());
        describe("LinkedHashSet", new LinkedHashSet<>(NUMBERS).spliterator());
        describe("ints", Arrays.spliterator(new int[] {1, 2, 3, 4, 5}, 1, 5));
        describe("doubles", Spliterators.spliterator(new double[] {1, 2}, 0));
        describe("unknown", Spliterators.spliteratorUnknownSize(NUMBERS.iterator(), Spliterator.ORDERED));
        describe("empty", Spliterators.emptyLongSpliterator());
        describe("own", new Countdown(4));
        describeWhole("ArrayDeque", new ArrayDeque<>(NUMBERS));
        describeWhole("PriorityQueue", new PriorityQueue<>(NUMBERS));
        describeWhole("TreeSet", new TreeSet<>(NUMBERS));
        describeWhole("TreeMap keys", new TreeMap<>(names).keySet());
        describeWhole("TreeMap values", new TreeMap<>(names).values());
        describeWhole("unmodifiable", Collections.unmodifiableMap(names).entrySet());
        describeWhole("synchronized", Collections.synchronizedSet(names.keySet()));

        List<Integer> list = new ArrayList<>(NUMBERS);
        Stream<Integer> late = list.stream();
        list.add(4);
        attempt(() -> late.toList());
        attempt(() -> list.stream().peek(n -> list.remove(0)).toList());
        attempt(() -> names.keySet().stream().peek(n -> names.remove(9)).toList());
        attempt(() -> list.spliterator().getComparator());
        attempt(() -> list.spliterator().tryAdvance(null));
        attempt(() -> Arrays.spliterator(new long[2], 1, 3));
        attempt(() -> new TreeSet<>(NUMBERS).spliterator().getComparator());

        for (boolean parallel : new boolean[] {false, true}) {
            attempt(() -> StreamSupport.stream(new Countdown(30), parallel).filter(n -> n % 7 == 0).toList());
            attempt(() -> StreamSupport.intStream(new Halves(0, 100), parallel).skip(3).limit(40).sum());
            attempt(() -> StreamSupport.stream(() -> new Countdown(3), Spliterator.ORDERED, parallel).toList());
            attempt(() -> StreamSupport.stream(names.keySet().spliterator(), parallel).sorted().toList());
            attempt(() -> StreamSupport.stream(new LinkedList<>(NUMBERS).spliterator(), parallel).limit(3).toList());
        }
        PrimitiveIterator.OfInt squares = IntStream.range(1, 4).map(n -> n * n).iterator();
        attempt(() -> squares.nextInt() + " " + squares.next() + " " + squares.hasNext());
        attempt(() -> Spliterators.iterator(Stream.of("a", "b").spliterator()).next());
        attempt(() -> BitSet.valueOf(new long[] {37}).stream().boxed().toList());
    }
}
