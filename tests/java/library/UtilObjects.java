// Objects and StringJoiner.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilObjects {
    public static void main(String[] args) {
        show(() -> Objects.equals(null, null) + " " + Objects.equals("a", null) + Objects.deepEquals(new int[1], new int[1]));
        show(() -> Objects.hash(1, "a", null) + " " + Objects.hashCode(null) + Objects.toString(null) + Objects.toString(null, "-"));
        show(() -> Objects.requireNonNull(null));
        show(() -> Objects.requireNonNullElse(null, "b"));
        show(() -> Objects.requireNonNullElseGet(null, () -> 1));
        show(() -> Objects.checkIndex(3, 3));
        show(() -> Objects.checkFromToIndex(2, 1, 3));
        show(() -> Objects.checkFromIndexSize(2, 2, 3));
        show(() -> Objects.isNull(1) + " " + Objects.compare("a", "b", Comparator.naturalOrder()));
        StringJoiner joiner = new StringJoiner(", ", "<", ">");
        show(() -> joiner + " " + joiner.length());
        show(() -> joiner.setEmptyValue("none"));
        show(() -> joiner.add("a").add(null));
        show(() -> joiner.merge(new StringJoiner("-", "(", ")").add("x").add("y")).merge(new StringJoiner("+")));
        show(() -> new StringJoiner(null));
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
