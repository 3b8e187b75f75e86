// The combinators of Comparator and java.util.function.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilFunctions {
    public static void main(String[] args) {
        List<String> words = Arrays.asList("pear", null, "fig", "plum", "apple");
        words.sort(Comparator.nullsLast(Comparator.comparing(String::length).thenComparing(Comparator.reverseOrder())));
        show(() -> words);
        words.sort(Comparator.nullsFirst(Comparator.<String>comparingDouble(s -> s.charAt(1)).reversed()));
        show(() -> words);
        show(() -> Collections.max(Map.of("a", 2, "b", 1).entrySet(), Map.Entry.comparingByValue()));
        Function<Integer, Integer> twice = n -> 2 * n, next = n -> n + 1;
        BiFunction<Integer, Integer, Integer> sum = Integer::sum;
        show(() -> twice.andThen(next).apply(5) + " " + twice.compose(next).apply(5) + " " + sum.andThen(twice).apply(1, 2));
        show(() -> Function.identity().apply("same"));
        show(() -> BinaryOperator.<String>maxBy(Comparator.naturalOrder()).apply("a", "b"));
        Predicate<String> empty = String::isEmpty;
        IntPredicate even = n -> n % 2 == 0;
        show(() -> empty.or(Predicate.isEqual("x")).test("x") + " " + Predicate.not(empty).and(s -> true).test("") + even.negate().test(1));
        IntUnaryOperator square = n -> n * n;
        show(() -> square.andThen(IntUnaryOperator.identity()).compose(n -> n + 1).applyAsInt(2));
        show(() -> twice.andThen(null));
        Consumer<String> print = System.out::println;
        print.andThen(print).accept("echo");
    }

    static void show(Supplier<Object> question) {
        try {
            System.out.println(question.get());
        } catch (NullPointerException | ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName() + ": " + e.getMessage());
        }
    }
}
