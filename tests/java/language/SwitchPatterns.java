// Type patterns, guards, null and qualified constants as the labels of a switch.
// racevm run => clean
// oracle: 25
import java.util.*;
import java.util.function.*;

public class SwitchPatterns {
    sealed interface Coin permits Face, Token {}
    enum Face implements Coin { HEADS, TAILS { @Override public String toString() { return "tails"; } } }
    static final class Token implements Coin {}

    static sealed class Animal {}
    static final class Cat extends Animal {}
    static non-sealed class Dog extends Animal {}

    static String describe(Object o) {
        return switch (o) {
            case null -> "nothing";
            case Integer i when i > 10 && i % 2 == 0 -> "big even " + i;
            case Integer i -> "int " + (i + 1);
            case String s when s.chars().anyMatch(c -> c == '!') -> "loud " + s;
            case CharSequence s when (s.length() > 3) -> "long " + s;
            case int[] numbers -> "numbers " + numbers.length;
            case List<?> list when !list.isEmpty() && list.get(0) instanceof String first -> "starts with " + first;
            case Map<?, ?> _, Set<?> _ -> "keyed";
            case Face.HEADS -> "heads";
            case final Long when -> "when " + when;
            default -> "other";
        };
    }

    static int toss(Coin coin) {
        int points;
        switch (coin) {
            case Face.HEADS -> points = 1;
            case Face.TAILS -> points = 2;
            case Token _ -> points = 3;
        }
        return points;
    }

    static String sound(Animal animal) {
        switch (animal) {
            case Cat cat: return "meow";
            case Dog dog: return "woof";
            case Animal other: return "...";
        }
    }

    static String boxes(Integer number, Character letter, String text, Face face) {
        String result = switch (number) {
            case 1, 2 -> "small";
            case Integer i when i < 0 -> "negative";
            case 100_000 -> "large";
            case null, default -> "any";
        };
        switch (letter) {
            case 'a': result += " a";
            case null: result += " or none"; break;
            case Character c when Character.isDigit(c): result += " digit"; break;
            default: result += " letter";
        }
        result += switch (text) {
            case "yes" -> " yes";
            case String s when s.isEmpty() -> " empty";
            case String s -> " " + s;
        };
        return result + switch (face) {
            case null -> " no face";
            case HEADS -> " H";
            case SwitchPatterns.Face.TAILS -> " T";
        };
    }

    static <T extends Coin & Comparable<T>> boolean isToken(T coin) {
        return switch (coin) {
            case Face _ -> false;
            default -> true;
        };
    }

    static boolean noisy(String what, boolean result) {
        System.out.print(what + " ");
        return result;
    }

    static final Function<Object, Supplier<String>> LATER = o -> switch (o) {
        case String s when switch (s.length()) { case 1 -> true; default -> false; } -> () -> s + s;
        case Object other -> new Supplier<>() {
            public String get() { return "<" + other + ">"; }
        };
    };

    public static void main(String[] args) {
        Object[] values = {null, 12, 13, "hi!", "hi", new StringBuilder("hello"), new int[2], List.of("a"), List.of(1),
            Set.of(), Map.of(), Face.HEADS, Face.TAILS, 5L};
        for (Object value : values) System.out.println(describe(value));
        System.out.println(toss(Face.HEADS) + " " + toss(Face.TAILS) + " " + toss(new Token()) + " " + isToken(Face.TAILS));
        System.out.println(sound(new Cat()) + sound(new Dog() {}) + sound(new Animal()));
        System.out.println(boxes(1, 'a', "yes", Face.HEADS));
        System.out.println(boxes(-1, null, "", Face.TAILS));
        System.out.println(boxes(100_000, '7', "no", null));
        System.out.println(boxes(null, 'z', "no", null));
        System.out.println(LATER.apply("x").get() + LATER.apply("xy").get());

        int total = 0;
        outer:
        for (Object value : values) {
            switch (value) {
                case null: continue;
                case Integer i when noisy("first", i == 12):
                    int twice = 2 * i;
                    total += twice;
                    break;
                case Integer i when noisy("second", true):
                    twice = i;
                    total += twice;
                case String _:
                    total++;
                    break;
                case int[] _: break outer;
                default:
            }
        }
        System.out.println(total);

        for (Runnable failing : List.<Runnable>of(() -> toss(null), () -> sound(null), () -> boxes(1, 'a', null, null))) {
            try {
                failing.run();
            } catch (NullPointerException e) {
                System.out.println(e);
            }
        }
    }
}
