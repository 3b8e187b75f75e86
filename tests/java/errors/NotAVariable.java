// Something other than a variable is assigned.
public class NotAVariable {
    public static void main(String[] args) {
        args[0].length() = 1;
        args.length = 0;
    }
}
