// Patterns that convert to or from a primitive type.
// oracle: 25 --enable-preview
public class PrimitivePatterns {
    record Box(Object content) {}

    public static void main(String[] args) {
        System.out.println(new Box(1) instanceof Box(int number));
    }
}
