// The four kinds of method reference, with boxing, variable arguments and super.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class MethodReferences {
    static class Base { String name() { return "base"; } }

    static class Derived extends Base {
        String name() { return "derived"; }
        class Inner { public String toString() { return "inner of " + name(); } }
        String all() {
            Supplier<Object> own = this::name, inherited = super::name, inner = Inner::new;
            return own.get() + " " + inherited.get() + " " + inner.get();
        }
    }

    static long sum(long... all) { return all[0] + all[1]; }
    static <T> T same(T value) { return value; }

    public static void main(String[] args) {
        Function<String, Integer> parse = Integer::parseInt;
        BiFunction<String, Integer, Character> at = String::charAt;
        Function<Base, String> virtual = Base::name;
        System.out.println(parse.apply("12") + " " + at.apply("abc", 1) + " " + virtual.apply(new Derived()) + ", " + new Derived().all());
        String text = "before";
        Supplier<String> bound = text::toUpperCase;
        text = null;
        System.out.println(bound.get());
        try {
            bound = text::trim;
        } catch (NullPointerException e) {
            System.out.println("null receiver");
        }
        Supplier<List<String>> empty = ArrayList::new;
        Function<Collection<String>, TreeSet<String>> sorted = TreeSet<String>::new;
        IntFunction<int[][]> rows = int[][]::new;
        UnaryOperator<int[]> copy = int[]::clone;
        System.out.println(empty.get() + " " + sorted.apply(List.of("b", "a")) + " " + rows.apply(3).length + " " + copy.apply(new int[2]).length);
        ToDoubleBiFunction<Integer, Character> packed = MethodReferences::sum;
        IntUnaryOperator generic = MethodReferences::<Integer>same;
        System.out.println(packed.applyAsDouble(1, 'a') + " " + generic.applyAsInt(4));
        List<Map.Entry<String, Integer>> entries = new ArrayList<>(new TreeMap<>(Map.of("a", 2, "b", 1)).entrySet());
        entries.sort(Comparator.comparing(Map.Entry::getValue));
        entries.forEach(System.out::println);
    }
}
