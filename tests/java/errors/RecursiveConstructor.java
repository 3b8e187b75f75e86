// Two constructors call each other.
public class RecursiveConstructor {
    RecursiveConstructor() {
        this(1);
    }

    RecursiveConstructor(int size) {
        this();
    }

    public static void main(String[] args) {}
}
