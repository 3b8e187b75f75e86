// A string is written between single quotes.
public class StringInSingleQuotes {
    public static void main(String[] args) {
        System.out.println('hello');
    }
}
