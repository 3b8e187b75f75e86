// A class inherits one default method from two interfaces.
public class ConflictingDefaults {
    interface Reader {
        default void rest() {}
    }

    interface Writer {
        default void rest() {}
    }

    static class Both implements Reader, Writer {}

    public static void main(String[] args) {}
}
