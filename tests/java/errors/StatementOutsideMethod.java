// A statement stands directly in a class.
public class StatementOutsideMethod {
    System.out.println("hello");

    public static void main(String[] args) {}
}
