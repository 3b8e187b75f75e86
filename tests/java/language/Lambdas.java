// Lambdas capture values and this, nest, and adapt their parameters and results.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class Lambdas {
    interface Marker {}
    interface Text extends Function<String, String> { String apply(String s); boolean equals(Object o); }
    static final IntUnaryOperator FACTORIAL = n -> n == 0 ? 1 : n * Lambdas.FACTORIAL.applyAsInt(n - 1);
    int count;
    final IntSupplier next = () -> ++this.count;

    static <A, B, C> Function<A, C> chain(Function<A, B> f, Function<? super B, ? extends C> g) {
        return a -> g.apply(f.apply(a));
    }

    public static void main(String[] args) {
        Lambdas it = new Lambdas();
        System.out.println(it.next.getAsInt() + it.next.getAsInt() + " " + it.count + " " + FACTORIAL.applyAsInt(5));
        double scale = args.length + 0.5;
        Function<Integer, Function<Long, DoubleSupplier>> curried = a -> b -> () -> (a + b) * scale;
        System.out.println(curried.apply(1).apply(2L).getAsDouble());
        BinaryOperator<Integer> typed = (final Integer a, Integer b) -> a * b, inferred = (var a, var b) -> { return a - b; };
        System.out.println(typed.apply(6, 7) + " " + inferred.andThen(n -> n + "!").apply(6, 7));
        System.out.println(chain((String s) -> s.length(), n -> n * 1.5).apply("four").intValue());
        Function<String, String> general = (Text) s -> s + s;
        Object marked = (Runnable & Marker) () -> {};
        System.out.println(general.apply("ab") + " " + (marked instanceof Marker));
        List<String> words = new ArrayList<>();
        Consumer<String> dropsResult = word -> words.add(word);
        for (String word : "ccc a bb".split(" ")) dropsResult.accept(word);
        words.sort(Comparator.comparing((String word) -> word.length()).reversed());
        System.out.println(words);
    }
}
