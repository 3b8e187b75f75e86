// Record patterns: nesting, inference, null components, exhaustiveness and MatchException.
// racevm run => clean
// oracle: 25
import java.util.*;
import java.util.function.*;

public class RecordPatterns {
    record Point(int x, long y) {}
    record Pair<A, B>(A left, B right) {}
    record Empty() {}
    record Many(double weight, String... names) {}

    sealed interface Shape {}
    record Circle(double radius) implements Shape {}
    record Square(int side) implements Shape {}

    sealed interface Option<T> {}
    record Some<T>(T value) implements Option<T> {}
    record None<T>() implements Option<T> {}
    record Text(String text) implements Option<String> {}
    record Listed<T>(List<T> all) implements Option<List<T>> {}
    record Numeric<N extends Number>(N number) implements Option<N> {}

    enum Light { RED, GREEN }

    record Failing(int value) {
        public int value() {
            System.out.println("asked for " + value);
            return 10 / value;
        }
    }

    static String meet(Pair<Shape, Shape> pair) {
        return switch (pair) {
            case Pair<Shape, Shape>(Circle(var r), Circle _) when r > 1 -> "big circles";
            case Pair(Circle _, Shape other) -> "circle and " + other;
            case Pair(Square(int side), Circle(double radius)) -> "sum " + (side + radius);
            case Pair(Square _, Square(_)) -> "squares";
        };
    }

    static double area(Option<Shape> option) {
        return switch (option) {
            case Some(Circle(var radius)) -> 3 * radius * radius;
            case Some(Square(var side)) -> side * side;
            case None() -> 0;
        };
    }

    static int size(Option<List<String>> option) {
        return switch (option) {
            case Listed(var all) -> all.get(0).length();
            case Some(var list) -> list.size();
            case None<List<String>> _ -> -1;
        };
    }

    static int whole(Option<? extends Number> option) {
        return switch (option) {
            case Numeric(var n) -> n.intValue();
            case Some(var n) -> n.intValue();
            case None<?> _ -> 0;
        };
    }

    static void attempt(Supplier<?> code) {
        try {
            System.out.println(code.get());
        } catch (MatchException | ClassCastException e) {
            System.out.println(e instanceof MatchException ? e + " because " + e.getCause() : "cast");
        }
    }

    static boolean isOrigin = (Object) new Point(0, 0) instanceof Point(int x, long y) && x + y == 0;

    @SuppressWarnings("unchecked")
    public static void main(String[] args) {
        Object nested = new Pair<>(new Point(1, 1L << 40), new Pair<>("a", null));
        if (nested instanceof Pair(Point(int x, var y), Pair(String text, var nothing))) {
            System.out.println(x + " " + y + " " + text + " " + nothing);
        }
        System.out.println(nested instanceof Pair(_, Pair(_, String _)));
        System.out.println(nested instanceof Pair<?, ?>(Object _, Pair<?, ?>(_, Object _)));
        System.out.println(isOrigin + " " + (new Empty() instanceof Empty()) + " " + ((Object) null instanceof Empty()));
        if (!(new Many(0.5, "p", "q") instanceof Many(double weight, String[] names))) throw new AssertionError();
        Runnable later = () -> System.out.println(weight + names[1]);
        later.run();

        Pair<Map<String, Integer>, String> typed = new Pair<>(Map.of("k", 4), null);
        if (typed instanceof Pair(Map<String, Integer> map, String none)) System.out.println(map.get("k") + 1 + " " + none);

        Object list = new Pair<>(1, new Pair<>(2, new Pair<>(3, null)));
        int sum = 0;
        while (list instanceof Pair(Integer head, var tail)) {
            head *= 2;
            sum += head;
            list = tail;
        }
        System.out.println(sum);

        Shape circle = new Circle(2), square = new Square(3);
        for (Shape a : Arrays.asList(circle, square, null)) {
            for (Shape b : Arrays.asList(circle, square, null)) attempt(() -> meet(new Pair<>(a, b)));
            attempt(() -> area(new Some<>(a)));
        }
        System.out.println(size(new Listed<>(List.of("four"))) + " " + size(new None<>()) + " " + whole(new Numeric<>(2.5)));

        attempt(() -> new Failing(2) instanceof Failing(int v) ? v : -1);
        attempt(() -> 1 + (new Failing(0) instanceof Failing(_) ? 1 : 2));
        attempt(() -> switch (new Failing(5)) {
            case Failing(int v) -> {
                try {
                    yield v / (v - 2);
                } catch (ArithmeticException e) {
                    yield "not wrapped";
                }
            }
        });
        Some<String> polluted = (Some<String>) (Some<?>) new Some<>(1);
        attempt(() -> polluted instanceof Some(var text) ? text : "no");
        attempt(() -> switch (new Some<>(Light.RED)) {
            case Some(Light light) when light == Light.GREEN -> "go";
            case Some(Light _) -> "stop";
        });
    }
}
