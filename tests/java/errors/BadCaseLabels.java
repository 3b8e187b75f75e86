// Labels that cannot stand together, and patterns without a type.
// oracle: 25
public class BadCaseLabels {
    record Point(int x, int y) {}

    static void check(Object object, String text) {
        switch (text) {
            case "a", null -> {}
            case "b" when object == null -> {}
            case "c", String other -> {}
            case "d", default -> {}
        }
        if (object instanceof Point(x, int y)) System.out.println(y);
    }

    public static void main(String[] args) {}
}
