// A call lacks its closing parenthesis.
public class MissingParenthesis {
    public static void main(String[] args) {
        System.out.println(Math.max(1, 2);
    }
}
