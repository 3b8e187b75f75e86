// Patterns that do not suit their value.
// oracle: 25
import java.util.List;

public class BadPatterns {
    record Point(int x, int y) {}

    static void check(Object object, String text, int number) {
        if (object instanceof Point(int x)) System.out.println(x);
        if (object instanceof Point(int x, String y)) System.out.println(y);
        if (object instanceof Point(int x, int x)) System.out.println();
        if (object instanceof String(int length)) System.out.println(length);
        if (text instanceof Point(_, _)) System.out.println();
        if (object instanceof var anything) System.out.println();
        switch (object) {
            case List<String> list -> {}
            case "text" -> {}
            case Integer small, Long _ -> {}
            case Double never when 1 > 2 -> {}
            default -> {}
        }
        switch (number) {
            case null -> {}
            default -> {}
        }
        switch (object) {
            case Integer whole:
                System.out.println(whole);
            case String word:
                System.out.println(word);
                break;
            case Long big:
            default:
                System.out.println(whole);
        }
    }

    public static void main(String[] args) {}
}
