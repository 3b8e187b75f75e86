// A literal does not fit an int.
public class NumberTooLarge {
    public static void main(String[] args) {
        long nanos = 10000000000;
    }
}
