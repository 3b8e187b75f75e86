// Optional and its primitive kin.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilOptional {
    public static void main(String[] args) {
        Optional<String> some = Optional.of("word"), none = Optional.ofNullable(null);
        show(() -> some + " " + none + some.isPresent() + none.isEmpty());
        show(() -> none.get());
        show(() -> Optional.of(null));
        show(() -> some.map(String::length).filter(n -> n > 3));
        show(() -> some.map(s -> null));
        show(() -> some.flatMap(s -> none));
        show(() -> none.or(() -> some));
        show(() -> none.orElse("x") + none.orElseGet(() -> "y"));
        show(() -> none.orElseThrow(() -> new IllegalStateException("absent")));
        show(() -> some.equals(Optional.of("word")) + " " + some.hashCode() + " " + (none == Optional.<String>empty()));
        some.ifPresent(System.out::println);
        none.ifPresentOrElse(System.out::println, () -> System.out.println("nothing"));
        show(() -> OptionalInt.of(3) + " " + OptionalLong.empty() + OptionalDouble.of(1.5));
        show(() -> OptionalInt.empty().getAsInt());
        show(() -> OptionalLong.of(4).getAsLong() + OptionalDouble.empty().orElse(0.5));
        show(() -> OptionalInt.of(0).equals(OptionalInt.empty()));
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
