// A variable is used after its block, and a pattern variable where it has not matched.
public class VariableOutOfScope {
    public static void main(String[] args) {
        for (int i = 0; i < 3; i++) {}
        Object value = i;
        if (value instanceof String text || text.isEmpty()) {}
    }
}
