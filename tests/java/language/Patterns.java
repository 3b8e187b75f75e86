// Patterns in instanceof, the scope of their variables, and sealed types.
// racevm run => clean
import java.util.*;

public class Patterns {
    sealed interface Shape permits Circle, Polygon {}
    record Circle(double radius) implements Shape {}
    static non-sealed class Polygon implements Shape { int sides = 4; }
    static String text = "field";

    static String describe(Object o) {
        if (o instanceof Circle c && c.radius() > 1) return "large " + c;
        else if (o instanceof final Polygon c) return c.sides + " sides";
        if (o instanceof int[] array) return array.length + " ints";
        if (!(o instanceof String text) || text.isEmpty()) return text;
        return text.toUpperCase();
    }

    public static void main(String[] args) {
        for (Object o : new Object[] {new Circle(2), new Circle(1), new Polygon() {}, new int[2], "", "s", null}) System.out.println(describe(o));
        Object value = 1;
        while (!(value instanceof String found)) value = value + "!";
        Runnable captures = () -> System.out.println(found);
        captures.run();
        Collection<String> words = new ArrayList<>(List.of("first"));
        System.out.println(words instanceof List<String> list ? list.get(0).length() : -1);
        if (value instanceof String changed) {
            changed += "?";
            System.out.println(changed + value);
        }
    }
}
