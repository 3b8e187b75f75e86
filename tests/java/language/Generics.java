// Generic classes and methods: bounds, wildcards, inference, bridges and raw types.
// racevm run => clean
import java.util.*;

public class Generics {
    static class Box<T> {
        T value;
        Box(T value) { this.value = value; }
        void set(T value) { this.value = value; }
        <U> Pair<T, U> with(U other) { return new Pair<>(value, other); }
        class View { T get() { return value; } }
    }

    record Pair<A, B>(A first, B second) {
        Pair<B, A> swap() { return new Pair<>(second, first); }
    }

    static class Shouting extends Box<String> implements Comparable<Shouting> {
        Shouting(String value) { super(value); }
        @Override void set(String value) { super.set(value.toUpperCase()); }
        public int compareTo(Shouting other) { return value.length() - other.value.length(); }
    }

    static abstract class Builder<B extends Builder<B>> {
        int steps;
        @SuppressWarnings("unchecked") B step() { steps++; return (B) this; }
    }

    static class Walk extends Builder<Walk> { String done() { return steps + " steps"; } }

    static <T extends Comparable<? super T>> T max(Collection<? extends T> all) {
        T best = null;
        for (T it : all) if (best == null || it.compareTo(best) > 0) best = it;
        return best;
    }

    static <N extends Number & Comparable<N>> double above(N a, N b) { return a.compareTo(b) > 0 ? a.doubleValue() : 0; }
    static void fill(List<? super Integer> sink) { sink.add(1); }
    static <T> void rotate(List<T> list) { list.add(list.remove(0)); }
    static boolean both(boolean a, boolean b) { return a && b; }

    @SuppressWarnings({"unchecked", "rawtypes"})
    public static void main(String[] args) {
        Box<Integer> box = new Box<>(1);
        box.value++;
        box.value += 40;
        Box<Integer>.View view = box.new View();
        System.out.println(view.get() + 1 + " " + box.with("s").swap().first().length() + " " + new Walk().step().step().done());
        Box<String> shouting = new Shouting("");
        shouting.set("quiet");
        System.out.println(max(List.of(new Shouting("a"), (Shouting) shouting)).value + " " + above(3, 2) + " " + Generics.<String>max(Set.of("z")));
        List<Number> numbers = new ArrayList<>(List.of(2.5));
        fill(numbers);
        List<? extends Number> unknown = numbers;
        rotate(unknown);
        Map<String, List<int[]>> nested = new HashMap<>();
        nested.computeIfAbsent("k", key -> new ArrayList<>()).add(new int[] {8});
        int a = 1, b = 2, c = 16;
        System.out.println(unknown.get(0).intValue() + " " + nested.get("k").get(0)[0] + " " + both(a < b, c > a) + " " + (a < c >> b));
        Box raw = box;
        raw.set("polluted");
        Object unchecked = box.value;
        try {
            int n = box.value;
        } catch (ClassCastException e) {
            System.out.println("cast on reading " + unchecked);
        }
        try {
            ((Box) shouting).set(1);
        } catch (ClassCastException e) {
            System.out.println("cast in the bridge");
        }
    }
}
