// The indentation shows which brace is never closed.
public class MissingClosingBrace {
    public static void main(String[] args) {
        if (args.length > 0) {
            System.out.println(args[0]);
    }
}
