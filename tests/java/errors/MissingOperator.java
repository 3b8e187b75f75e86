// A plus is missing between a string and a value.
public class MissingOperator {
    public static void main(String[] args) {
        System.out.println("count: " args.length);
    }
}
