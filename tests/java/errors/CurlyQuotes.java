// Quotes were pasted from slides.
public class CurlyQuotes {
    public static void main(String[] args) {
        System.out.println(“hello”);
    }
}
