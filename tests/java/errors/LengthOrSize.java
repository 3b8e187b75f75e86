// An array's length is called, and a string's is not.
public class LengthOrSize {
    public static void main(String[] args) {
        int count = args.length();
        int letters = args[0].length;
    }
}
