// Patterns in a switch are Java 21, and javac 17 rejects them too.
public class SwitchPattern {
    public static void main(String[] args) {
        Object value = args;
        switch (value) {
            case String text -> System.out.println(text);
            default -> System.out.println("other");
        }
    }
}
