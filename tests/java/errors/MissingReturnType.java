// A method has no result type.
public class MissingReturnType {
    static work() {}

    public static void main(String[] args) {}
}
